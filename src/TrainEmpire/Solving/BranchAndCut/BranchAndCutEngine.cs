using TrainEmpire.Solving.BranchAndCut.Branching;
using TrainEmpire.Solving.BranchAndCut.Cuts;
using TrainEmpire.Solving.BranchAndCut.Formulation;
using TrainEmpire.Solving.Common;
using TrainEmpire.Solving.Common.Determinism;
using TrainEmpire.Solving.Common.Geometry;
using TrainEmpire.Solving.Common.Options;

namespace TrainEmpire.Solving.BranchAndCut;

/// <summary>
/// Solves the <see cref="FlowModel"/> for a plan that beats the incumbent. Between rounds its main worker holds the whole tree.
/// For one round it can lend nodes to a second worker.
/// </summary>
internal sealed class BranchAndCutEngine
{
    /// <summary>Fewer steps than any node takes, so that the second worker has enough nodes for its round.</summary>
    private const int LeastStepsPerNode = 20_000;

    private readonly Lazy<WalkTable[]> _walks;
    private readonly Func<StepCounter, TreeWorker> _newWorker;
    private TreeWorker? _second;

    private BranchAndCutEngine(Network network, FlowModel model, Incumbent best, SolverOptions options, StepCounter steps)
    {
        var routes = options.Uses(Techniques.WalkCuts) ? model.Runs : [];
        _walks = new Lazy<WalkTable[]>(
            () => [.. routes.Select((runs, train) => WalkTable.Of(network, network.Tracks[train], runs, steps)).OfType<WalkTable>()]);
        _newWorker = counter => new TreeWorker(network, model, _walks, best.Copy(), options, counter);
        Main = _newWorker(steps);
        Main.AddRoot(model.Deliveries.Where(delivery => network.Required.Contains(delivery.Wagon))
            .Aggregate(default(Restriction), (earlier, delivery) => new Restriction(delivery.Column, 1, 1, earlier)));
    }

    public TreeWorker Main { get; }

    public long Nodes => Main.Nodes + (_second?.Nodes ?? 0);

    public long Cuts => Main.Cuts + (_second?.Cuts ?? 0);

    /// <returns>The engine, or null if the model would be too large.</returns>
    public static BranchAndCutEngine? TryCreate(Network network, Incumbent best, SolverOptions options, StepCounter steps) =>
        FlowModelBuilder.Build(network, options, steps) is { } model ? new BranchAndCutEngine(network, model, best, options, steps) : null;

    /// <summary>The second worker, with nodes for a round of so many steps; or null if the tree has none to spare.</summary>
    public TreeWorker? TrySplit(long steps)
    {
        if (!Main.HasNodesToSpare)
        {
            return null;
        }

        // Listing the walks counts on the main worker's steps, so it must not be left to the second worker's thread.
        _ = _walks.Value;
        _second ??= _newWorker(Main.Steps.Fork());
        Main.Lend(_second, (int)Math.Min(int.MaxValue / 2, 1 + (steps / LeastStepsPerNode)));
        return _second;
    }

    /// <summary>Puts the tree together again, and tells the main worker's incumbent the tree's bound.</summary>
    public void EndRound()
    {
        if (_second is not null)
        {
            Main.Reclaim(_second);
            Main.Best.Absorb(_second.Best);
        }

        Main.Best.TightenBound(Main.Bound);
    }
}
