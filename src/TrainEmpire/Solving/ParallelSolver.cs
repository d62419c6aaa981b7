using System.Runtime.ExceptionServices;

namespace TrainEmpire.Solving;

/// <summary>Runs searches side by side. They share nothing, so no result depends on how many run at once.</summary>
internal static class ParallelSolver
{
    public static int Cores => Environment.ProcessorCount;

    /// <param name="jobs">The most searches at once.</param>
    public static TResult[] SolveAll<TPuzzle, TResult>(
        IReadOnlyList<TPuzzle> puzzles,
        Func<TPuzzle, TResult> solve,
        int jobs,
        CancellationToken cancellation)
    {
        var results = new TResult[puzzles.Count];
        int taken = -1;
        try
        {
            // Each worker takes one puzzle at a time, because their costs differ a millionfold.
            Parallel.For(0, Math.Min(jobs, puzzles.Count), new ParallelOptions { CancellationToken = cancellation }, _ =>
            {
                for (int next; (next = Interlocked.Increment(ref taken)) < results.Length;)
                {
                    cancellation.ThrowIfCancellationRequested();
                    results[next] = solve(puzzles[next]);
                }
            });
        }
        catch (AggregateException failures)
        {
            ExceptionDispatchInfo.Capture(failures.InnerExceptions[0]).Throw();
        }

        return results;
    }
}
