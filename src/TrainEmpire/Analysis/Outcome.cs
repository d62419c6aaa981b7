using TrainEmpire.Diagnostics;

namespace TrainEmpire.Analysis;

/// <summary><see cref="Solver"/>, or what a test puts in its place.</summary>
internal delegate Solution SolveScenario(Scenario scenario, long searchLimit, CancellationToken cancellation);

/// <summary>
/// The result of a search: a solution, or the error for an exception that it threw. The caller gives that error its span.
/// </summary>
internal sealed record Outcome(Solution? Solution, Problem? Failure)
{
    public static Outcome Of(SolveScenario solve, Scenario scenario, long searchLimit, CancellationToken cancellation)
    {
        try
        {
            return new Outcome(solve(scenario, searchLimit, cancellation), null);
        }
        catch (Exception exception) when (exception is not OperationCanceledException)
        {
            return new Outcome(null, Problem.Unexpected(exception, default));
        }
    }
}
