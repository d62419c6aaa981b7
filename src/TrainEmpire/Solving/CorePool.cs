using System.Runtime.ExceptionServices;

namespace TrainEmpire.Solving;

/// <summary>
/// The cores that searches may use. It counts the searches that are running or waiting, so that a hard one takes a second thread only
/// while no other needs it. No result depends on the number of threads.
/// </summary>
internal sealed class CorePool(int cores)
{
    private int _demand;

    /// <summary>All of the machine's cores, for the searches of a process that sets no limit of its own.</summary>
    public static CorePool Shared { get; } = new(Environment.ProcessorCount);

    public int Cores => cores;

    /// <summary>Counts the calling thread as busy while it searches. It never waits for a core.</summary>
    public T Run<T>(Func<T> search)
    {
        Interlocked.Increment(ref _demand);
        try
        {
            return search();
        }
        finally
        {
            Interlocked.Decrement(ref _demand);
        }
    }

    /// <summary>Does two parts of a running search side by side if a core is idle, and else one after the other.</summary>
    public void RunBoth(Action first, Action second)
    {
        if (Volatile.Read(ref _demand) < cores)
        {
            Run(() => InParallel(2, (part, _) => (part == 0 ? first : second)()));
        }
        else
        {
            first();
            second();
        }
    }

    /// <summary>Solves puzzles side by side, one on each core.</summary>
    public TResult[] SolveAll<TPuzzle, TResult>(IReadOnlyList<TPuzzle> puzzles, Func<TPuzzle, TResult> solve, CancellationToken cancellation = default)
    {
        var results = new TResult[puzzles.Count];
        int taken = 0;
        Interlocked.Add(ref _demand, results.Length);
        try
        {
            // Each thread takes one puzzle at a time, because their costs differ a millionfold.
            InParallel(Math.Min(cores, results.Length), (_, loop) =>
            {
                for (int next; !loop.IsExceptional && (next = Interlocked.Increment(ref taken) - 1) < results.Length;)
                {
                    Interlocked.Decrement(ref _demand);
                    cancellation.ThrowIfCancellationRequested();
                    results[next] = solve(puzzles[next]);
                }
            });
        }
        finally
        {
            Interlocked.Add(ref _demand, -Math.Max(0, results.Length - taken));
        }

        return results;
    }

    /// <summary>Throws what a part threw, and not an <see cref="AggregateException"/> around it.</summary>
    private static ParallelLoopResult InParallel(int parts, Action<int, ParallelLoopState> work)
    {
        try
        {
            return Parallel.For(0, parts, work);
        }
        catch (AggregateException failures)
        {
            ExceptionDispatchInfo.Capture(failures.InnerExceptions[0]).Throw();
            throw;
        }
    }
}
