using TrainEmpire.Plans;
using TrainEmpire.Solving;
using TrainEmpire.Solving.Common;
using TrainEmpire.Solving.Common.Determinism;
using TrainEmpire.Solving.Common.Geometry;
using TrainEmpire.Solving.Common.Options;

namespace TrainEmpire;

/// <summary>Finds a scenario's highest score. docs/solver.md tells how.</summary>
internal static class Solver
{
    /// <summary>Four to six seconds on one core, for each of the two engines.</summary>
    public const long DefaultSearchLimit = 600_000_000;

    /// <param name="searchLimit">The most steps for each engine. It does not apply inside the contest's limits.</param>
    public static Solution Solve(Scenario scenario, long searchLimit = DefaultSearchLimit, CancellationToken cancellation = default) =>
        Solve(scenario, SolverOptions.For(scenario), scenario.IsInsideContestLimits ? long.MaxValue : searchLimit, cancellation);

    public static Solution Solve(Scenario scenario, SolverOptions options, long limit, CancellationToken cancellation = default)
    {
        int alreadyHome = scenario.Start.Score;
        if (scenario.Routes.Count == 0)
        {
            return new Solution(alreadyHome, alreadyHome, ValueList<Move>.Empty, 0, new Statistics(Engine.Search, 0, 0));
        }

        // Lengths are rounded down, so the bound holds as it is. The plan nearly always does too.
        StepCounter searchSteps = new(limit, cancellation), cutSteps = new(limit, cancellation);
        var network = Network.Of(scenario, exact: false, searchSteps);
        var best = new Incumbent(network, network.ValueOf(network.WagonsWorthMoving));
        var statistics = new Portfolio(network, best, options, searchSteps, cutSteps).Run();
        if (!network.HasFuelFor(best.Plan, searchSteps))
        {
            network = Network.Of(scenario, exact: true, searchSteps);
            best = new Incumbent(network, best.Bound);
            statistics = new Portfolio(network, best, options, searchSteps, cutSteps).Run();
        }

        var moves = PlanTidier.Tidy(network.MovesOf(best.Plan)).Select(move => move.Named(scenario)).ToValueList();
        int score = moves.Aggregate(scenario.Start, (position, move) => position.Play(move)).Score;
        return score == alreadyHome + best.Value
            ? new Solution(score, alreadyHome + best.Bound, moves, searchSteps.Taken + cutSteps.Taken, statistics)
            : throw new InvalidOperationException($"The solver's plan scores {score}, and not {alreadyHome + best.Value}.");
    }
}
