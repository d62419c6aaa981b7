using System.Diagnostics.CodeAnalysis;
using TrainEmpire.Analysis;
using TrainEmpire.Solving;
using TrainEmpire.Solving.Common.Options;

namespace TrainEmpire;

/// <summary>
/// Finds the highest score within reach, and a plan that earns it. Any number of threads may call it at once.
/// A long search uses a second thread while the process has fewer searches than cores.
/// </summary>
[SuppressMessage("ApiDesign", "RS0026", Justification = "The overloads differ in their first parameter, which is required.")]
public static class Solver
{
    /// <summary>The search limit that takes at most about ten seconds on one core.</summary>
    public const long DefaultSearchLimit = 600_000_000;

    /// <summary>Rises only when a wrong proof has been corrected. Lock files of another revision are not used.</summary>
    internal const int Revision = 1;

    /// <summary>Solves a scenario from its start.</summary>
    /// <param name="scenario">The scenario.</param>
    /// <param name="searchLimit"><inheritdoc cref="Solve(Position, long, IProgress{Solution}, CancellationToken)" path="/param[@name='searchLimit']"/></param>
    /// <param name="progress">Is told of the best solution so far, whenever its score has risen or its bound has fallen.</param>
    /// <param name="cancellationToken">Ends the search within milliseconds.</param>
    /// <inheritdoc cref="Solve(Position, long, IProgress{Solution}, CancellationToken)"/>
    public static Solution Solve(
        Scenario scenario,
        long searchLimit = DefaultSearchLimit,
        IProgress<Solution>? progress = null,
        CancellationToken cancellationToken = default) =>
        Solve((scenario ?? throw new ArgumentNullException(nameof(scenario))).Start, searchLimit, progress, cancellationToken);

    /// <summary>Solves the rest of a game. The first move of the plan is a hint.</summary>
    /// <param name="position">The position to go on from.</param>
    /// <param name="searchLimit">
    /// The steps after which the search gives up. Steps are the same on every machine, and so is the result; more never give a worse one.
    /// It does not apply to a scenario of at most 8 stations, 2 routes and fuel 10, which is always proven.
    /// </param>
    /// <param name="progress">Is told of the best solution so far, whenever its score has risen or its bound has fallen.</param>
    /// <param name="cancellationToken">Ends the search within milliseconds.</param>
    /// <returns>The best solution found. It is proven unless the search limit was reached.</returns>
    /// <exception cref="ArgumentOutOfRangeException">The search limit is less than 1.</exception>
    /// <exception cref="OperationCanceledException">The search was cancelled.</exception>
    public static Solution Solve(
        Position position,
        long searchLimit = DefaultSearchLimit,
        IProgress<Solution>? progress = null,
        CancellationToken cancellationToken = default)
    {
        return position is null ? throw new ArgumentNullException(nameof(position))
            : searchLimit < 1 ? throw new ArgumentOutOfRangeException(nameof(searchLimit), searchLimit, "The search limit must be at least 1.")
            : RunFor(position, searchLimit, CorePool.Shared, cancellationToken).Best(progress);
    }

    /// <summary>Solves a scenario with no progress. It has the shape that the generator, the tool and the server pass around.</summary>
    internal static Solution Solve(Scenario scenario, long searchLimit, CancellationToken cancellation) =>
        Solve(scenario, searchLimit, progress: null, cancellation);

    /// <summary>The same, kept to fewer cores than the machine has.</summary>
    internal static SolveScenario On(CorePool cores) =>
        (scenario, searchLimit, cancellation) => RunFor(scenario.Start, searchLimit, cores, cancellation).Best();

    /// <summary>The best of the plans that deliver a certain wagon.</summary>
    /// <returns>
    /// Null if no plan delivers the wagon. If the limit is reached before that is known either way, a solution that is not proven
    /// and has no moves.
    /// </returns>
    internal static Solution? SolveWith(Scenario scenario, int wagon, long searchLimit, CancellationToken cancellation) =>
        RunFor(scenario.Start, searchLimit, new CorePool(1), cancellation).BestWith(wagon);

    private static SolverRun RunFor(Position start, long searchLimit, CorePool cores, CancellationToken cancellation) =>
        new(start, SolverOptions.For(start.Scenario), start.Scenario.IsInsideContestLimits ? long.MaxValue : searchLimit, cancellation) { Cores = cores };
}
