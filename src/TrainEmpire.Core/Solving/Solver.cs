using TrainEmpire.Core.Model;
using TrainEmpire.Core.Plans;
using TrainEmpire.Core.Solving.Determinism;
using TrainEmpire.Core.Solving.Geometry;
using TrainEmpire.Core.Solving.Options;
using TrainEmpire.Core.Solving.Search;

namespace TrainEmpire.Core.Solving;

/// <summary>Finds a scenario's highest score. docs/solver.md tells how.</summary>
internal static class Solver
{
    /// <summary>About three seconds on one core.</summary>
    public const long DefaultSearchLimit = 600_000_000;

    /// <param name="searchLimit">The most steps to take. It does not apply inside the contest's limits.</param>
    public static Solution Solve(Scenario scenario, long searchLimit = DefaultSearchLimit, CancellationToken cancellation = default) =>
        Solve(scenario, SolverOptions.For(scenario), new StepCounter(scenario.IsInsideContestLimits ? long.MaxValue : searchLimit, cancellation));

    public static Solution Solve(Scenario scenario, SolverOptions options, StepCounter steps)
    {
        int alreadyHome = Playback.ScoreOf(scenario, []);
        if (scenario.Routes.Count == 0)
        {
            return new Solution(alreadyHome, alreadyHome, ValueList<Move>.Empty, 0);
        }

        // Lengths are rounded down, so the bound holds as it is. The plan nearly always does too.
        var network = Network.Of(scenario, exact: false, steps);
        var (plan, bound) = new WagonChoice(network, options, steps).FindBest();
        if (!network.HasFuelFor(plan, steps))
        {
            network = Network.Of(scenario, exact: true, steps);
            (plan, bound) = new WagonChoice(network, options, steps).FindBest();
        }

        var moves = PlanTidier.Tidy(network.MovesOf(plan));
        return new Solution(Playback.ScoreOf(scenario, moves), alreadyHome + bound, moves.ToValueList(), steps.Taken);
    }
}
