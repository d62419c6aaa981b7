using TrainEmpire.Model;
using TrainEmpire.Solving.Common;
using TrainEmpire.Solving.Common.Determinism;
using TrainEmpire.Solving.Common.Geometry;
using TrainEmpire.Solving.Common.Options;
using TrainEmpire.Solving.Search.Bounds;

namespace TrainEmpire.Solving.Search;

/// <summary>
/// A train with fuel to spare multiplies the states, even if it is the other train that falls short. So this searches
/// two easier puzzles, in each of which one train burns nothing and its whole route is one yard.
/// Every real plan works there too, so what is infeasible there is infeasible. With more than two trains the bound costs more than it saves.
/// </summary>
internal sealed class OneTrainBound(Network network, MasterProblem master, SolverOptions options, StepCounter steps)
{
    private readonly PlanSearch[] _searches =
    [
        .. Enumerable.Range(0, network.Trains == 2 ? 2 : 0).Select(train => new PlanSearch(
            new SearchSpace(network.WithFreeTrain(train, steps), master, options with { TableBytes = options.TableBytes / 32 }, steps),
            checksFuel: false)),
    ];

    public bool RulesOut(BitSet wagons, long effort) => Array.Exists(_searches, search =>
    {
        search.Begin(wagons);
        return search.RunUntil(steps.Taken + effort) == Feasibility.Infeasible;
    });
}
