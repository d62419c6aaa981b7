using TrainEmpire.Model;
using TrainEmpire.Solving.BranchAndCut.Formulation;
using TrainEmpire.Solving.Common;
using TrainEmpire.Solving.Common.Determinism;
using TrainEmpire.Solving.Common.Geometry;
using TrainEmpire.Solving.Common.Heuristics;

namespace TrainEmpire.Solving.BranchAndCut.Branching;

/// <summary>
/// Starts the annealer from a solution of the relaxation. The relaxation shows which wagons and paths are worth their fuel,
/// which the annealer is slow to find out. The annealer adds the order of the hauls, which the relaxation ignores.
/// </summary>
internal sealed class GuidedAnnealer(Network network, FlowModel model, Incumbent incumbent, StepCounter steps)
{
    private const long LeastEffort = 500_000;
    private const int StepsPerOwnStep = 5;

    /// <summary>Annealing runs grow with the steps taken, because by then short runs have found all that they can.</summary>
    private const int StepsPerStepOfRun = 60;

    private readonly Annealer _annealer = new(network, steps);
    private long _taken;

    /// <summary>Anneals, unless it has had its share of the steps.</summary>
    public void TryFrom(double[] point)
    {
        long began = steps.Taken, effort = Math.Max(LeastEffort, began / StepsPerStepOfRun);
        if ((_taken + effort) * StepsPerOwnStep <= began)
        {
            var wagons = BitSet.Of(model.Deliveries.Where(delivery => point[delivery.Column] > 0.01).Select(delivery => delivery.Wagon));
            _annealer.BeginRepair(NearestFirst(FlowDecomposition.PathsOf(model, point, steps)), wagons, effort);
            _annealer.RunUntil(long.MaxValue, incumbent);
            _taken += steps.Taken - began;
        }
    }

    /// <summary>Puts rides in an order with no regard to fuel: always the one with the shortest empty run before it.</summary>
    private Haul[] NearestFirst(List<Ride> rides)
    {
        List<Queue<Ride>> paths = [.. rides.GroupBy(ride => ride.Wagon).Select(path => new Queue<Ride>(path))];
        int[] trainAt = [.. network.Tracks.Select(track => track.Start)];
        var hauls = new Haul[rides.Count];
        for (int i = 0; i < hauls.Length; i++)
        {
            steps.Take(20 + (4 * paths.Count));
            hauls[i] = paths.Aggregate((nearest, path) => EmptyRun(path) < EmptyRun(nearest) ? path : nearest).Dequeue().AsHaul;
            trainAt[hauls[i].Train] = hauls[i].To;
            paths.RemoveAll(path => path.Count == 0);
        }

        return hauls;

        long EmptyRun(Queue<Ride> path) => path.Peek().Run is var run ? network.Tracks[run.Train].Distance(trainAt[run.Train], run.From) : 0;
    }
}
