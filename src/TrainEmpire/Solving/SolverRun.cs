using TrainEmpire.Model;
using TrainEmpire.Plans;
using TrainEmpire.Solving.Common;
using TrainEmpire.Solving.Common.Determinism;
using TrainEmpire.Solving.Common.Geometry;
using TrainEmpire.Solving.Common.Options;
using TrainEmpire.Solving.Shortening;

namespace TrainEmpire.Solving;

/// <summary>Answers one question about a position: sets up the engines, and turns the hauls that they find into a checked solution.</summary>
/// <param name="limit">The search limit. A round has two workers, so together they may take twice this many steps.</param>
internal sealed class SolverRun(Position start, SolverOptions options, long limit, CancellationToken cancellation = default)
{
    private readonly StepCounter _steps = new(cancellation);

    /// <summary>Where a hard scenario may get a second thread from. By default it gets none.</summary>
    public CorePool Cores { get; init; } = new(1);

    private long Steps => _steps.Taken;

    /// <summary>The best of all plans.</summary>
    public Solution Best(IProgress<Solution>? progress = null) => Maximize(Goal.Of(start.Scenario), [], progress);

    /// <inheritdoc cref="Solver.SolveWith"/>
    public Solution? BestWith(int wagon)
    {
        if (start.IsDelivered(wagon) || start.Scenario.Routes.Count == 0)
        {
            return start.IsDelivered(wagon) ? Best() : null;
        }

        // The engines improve on a plan that delivers the wagon, so a first search finds one, with all other wagons worth 0.
        var network = NetworkOf(new Goal([.. start.Scenario.Stations.Select((_, each) => each == wagon ? 1 : 0)]));
        var alone = new Incumbent(network, []);
        Improve(network, alone);
        return alone.Value > 0 ? Maximize(Goal.Of(start.Scenario) with { Required = default(BitSet).With(wagon) }, alone.Plan, progress: null)
            : alone.IsProven ? null
            : new Solution(start.Score, int.MaxValue, ValueList<Move>.Empty, Steps);
    }

    private Network NetworkOf(Goal goal) => Network.Of(start, _steps, goal, options.RoundingUnit);

    private Statistics Improve(Network network, Incumbent best, Action? beforeRound = null) =>
        Cores.Run(() => new Portfolio(network, best, options, _steps, Cores).Run(2 * Math.Min(limit, long.MaxValue / 2), beforeRound));

    private Solution Maximize(Goal goal, Haul[] firstPlan, IProgress<Solution>? progress)
    {
        cancellation.ThrowIfCancellationRequested();
        if (start.Scenario.Routes.Count == 0)
        {
            return new Solution(start.Score, start.Score, ValueList<Move>.Empty, 0, new Statistics(Engine.Search, 0, 0));
        }

        var network = NetworkOf(goal);
        var best = new Incumbent(network, firstPlan);
        var reported = (Value: -1, Bound: -1);
        var statistics = Improve(network, best, Report);
        var moves = PlanTidier.Tidy(network.MovesOf(best.Plan));
        if (options.Uses(Techniques.ShortPlans))
        {
            moves = new PlanShortener(network, _steps).Shorten(moves);
        }

        return SolutionOf(moves, best, statistics);

        void Report()
        {
            if (progress is not null && reported != (best.Value, best.Bound))
            {
                reported = (best.Value, best.Bound);
                progress.Report(SolutionOf(PlanTidier.Tidy(network.MovesOf(best.Plan)), best, default));
            }
        }
    }

    /// <summary>Plays the plan by the rules, which know nothing of how it was found. So a fault in an engine cannot raise a score.</summary>
    private Solution SolutionOf(List<IndexedMove> plan, Incumbent best, Statistics statistics)
    {
        var moves = plan.Select(move => move.Named(start.Scenario)).ToValueList();
        int score = moves.Aggregate(start, (position, move) => position.Play(move)).Score;
        return score == start.Score + best.Value
            ? new Solution(score, start.Score + best.Bound, moves, Steps, statistics)
            : throw new InvalidOperationException($"The solver's plan scores {score}, and not {start.Score + best.Value}.");
    }
}
