using TrainEmpire.Solving;

namespace TrainEmpire.Tests.Solving;

public class CorePoolTests
{
    [Fact]
    public void A_search_alone_gets_the_idle_core()
    {
        var pool = new CorePool(2);
        using var both = new Barrier(2);

        // Neither part can end unless the other is running.
        Assert.Equal([true], pool.SolveAll([0], _ => pool.Run(() =>
        {
            bool[] hasMet = new bool[2];
            pool.RunBoth(() => hasMet[0] = both.SignalAndWait(TimeSpan.FromMinutes(1)), () => hasMet[1] = both.SignalAndWait(TimeSpan.FromMinutes(1)));
            return hasMet[0] && hasMet[1];
        })));
    }

    [Fact]
    public void One_core_means_one_thread()
    {
        var pool = new CorePool(1);

        Assert.True(pool.Run(() => StaysOnItsThread(pool)));
    }

    [Fact]
    public void No_search_gets_a_second_thread_while_another_is_running_or_waiting()
    {
        var pool = new CorePool(2);
        using var isDone = new ManualResetEventSlim();

        bool[] stayed = pool.SolveAll([0, 1, 2], puzzle => pool.Run(() =>
        {
            bool result = puzzle == 0 ? StaysOnItsThread(pool) : isDone.Wait(TimeSpan.FromMinutes(1));
            isDone.Set();
            return result;
        }));

        Assert.Equal([true, true, true], stayed);
    }

    [Fact]
    public void A_failure_comes_out_unwrapped()
    {
        var pool = new CorePool(2);

        Assert.Throws<FormatException>(() => pool.RunBoth(() => { }, () => throw new FormatException()));
        Assert.Throws<FormatException>(() => pool.SolveAll<int, int>([0, 1, 2], _ => throw new FormatException()));
    }

    /// <summary>The first part dawdles, so that a second thread would have the time to take the other.</summary>
    private static bool StaysOnItsThread(CorePool pool)
    {
        int caller = Environment.CurrentManagedThreadId, other = 0;
        pool.RunBoth(() => Thread.Sleep(100), () => other = Environment.CurrentManagedThreadId);
        return other == caller;
    }
}
