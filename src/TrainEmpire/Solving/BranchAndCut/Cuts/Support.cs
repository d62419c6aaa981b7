using TrainEmpire.Model;
using TrainEmpire.Solving.BranchAndCut.Formulation;
using TrainEmpire.Solving.Common.Determinism;

namespace TrainEmpire.Solving.BranchAndCut.Cuts;

/// <summary>How much of a ride, or of an empty run, a solution takes.</summary>
internal readonly record struct Flow(int Wagon, int Train, int From, int To, double Amount);

/// <summary>The rides and empty runs that a solution of the relaxation takes any part of.</summary>
internal sealed class Support(FlowModel model, StepCounter steps)
{
    public const double Trace = 1e-6;
    public const int NoWagon = -1;

    /// <summary>For each wagon, its rides.</summary>
    public List<Flow>[] Rides { get; } = [.. Enumerable.Range(0, Limits.Stations).Select(_ => new List<Flow>())];

    /// <summary>For each train, its rides and its empty runs.</summary>
    public List<Flow>[] Moves { get; } = [.. model.Runs.Select(_ => new List<Flow>())];

    public void Load(double[] point)
    {
        Array.ForEach(Rides, rides => rides.Clear());
        for (int train = 0; train < Moves.Length; train++)
        {
            Moves[train].Clear();
            foreach (var run in model.Runs[train])
            {
                if (point[run.Column] > Trace)
                {
                    Load(run, point);
                }
            }
        }
    }

    private void Load(Run run, double[] point)
    {
        double empty = point[run.Column];
        foreach (var ride in run.Rides)
        {
            if (point[ride.Column] > Trace)
            {
                var flow = new Flow(ride.Wagon, run.Train, run.From, run.To, point[ride.Column]);
                Rides[ride.Wagon].Add(flow);
                Moves[run.Train].Add(flow);
                empty -= flow.Amount;
            }
        }

        if (empty > Trace)
        {
            Moves[run.Train].Add(new Flow(NoWagon, run.Train, run.From, run.To, empty));
        }

        steps.Take(8 + (run.Rides.Count / 2));
    }
}
