using TrainEmpire.Diagnostics;

namespace TrainEmpire.Analysis;

/// <summary><see cref="Solver"/>, or what a test puts in its place.</summary>
internal delegate Solution SolveScenario(Scenario scenario, long searchLimit, CancellationToken cancellation);

/// <summary>A solution, or the error that a search became by throwing. That error has no place yet.</summary>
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
