using TrainEmpire.Generators;
using TrainEmpire.Generators.Solving;

namespace TrainEmpire.Tests.Generators;

public class SearchCacheTests
{
    private static readonly Scenario Sample = Corpus.ScenariosIn(Example.Text)[0];

    [Fact]
    public void A_second_compile_searches_nothing_and_emits_the_same()
    {
        var cache = new SearchCache(Solver.Solve);

        Assert.Equal(Sources(), Sources());
        Assert.Equal(2, cache.Searches);

        string[] Sources() =>
        [
            .. new InMemoryProject().With("three.trains", Example.Text + Example.Scoring(1) + Example.Text)
                .Build(new ScenariosGenerator(cache)).Sources.Select(source => source.SourceText.ToString()),
        ];
    }

    [Theory]
    [InlineData("5,2,3", "5,2,4")]
    [InlineData("E 1,2", "E 1,3")]
    [InlineData("B 2", "C 2")]
    [InlineData("B 2", "B 3")]
    [InlineData("D B-D", "B B-D")]
    [InlineData("B-C", "D-C")]
    public void Any_change_to_the_scenario_is_searched_anew(string before, string after)
    {
        var cache = new SearchCache(Solver.Solve);

        cache.Solve(Sample, 1, default);
        cache.Solve(Corpus.ScenariosIn(Example.Text.Replace(before, after))[0], 1, default);

        Assert.Equal(2, cache.Searches);
    }

    [Fact]
    public void What_is_proven_under_one_limit_is_not_under_a_lower_one()
    {
        var cache = new SearchCache(Solver.Solve);
        var pastTheContest = Sample.WithFuel(11);

        Assert.True(cache.Solve(pastTheContest, Solver.DefaultSearchLimit, default).Solution.IsProven);
        Assert.False(cache.Solve(pastTheContest, 1, default).Solution.IsProven);
    }

    [Fact]
    public void When_it_is_full_the_least_recently_used_goes()
    {
        var cache = new SearchCache(Solver.Solve, mostBytes: 10_000);
        for (int limit = 2; limit <= 100; limit++)
        {
            cache.Solve(Sample, 1, default);
            cache.Solve(Sample, limit, default);
        }

        Assert.Equal(100, cache.Searches);
        cache.Solve(Sample, 2, default);
        Assert.Equal(101, cache.Searches);
    }

    [Fact]
    public void A_scenario_that_does_not_fit_is_still_solved() =>
        Assert.Equal(20, new SearchCache(Solver.Solve, mostBytes: 1).Solve(Sample, 1, default).Solution.Score);

    [Fact]
    public void A_failure_is_not_remembered()
    {
        int calls = 0;
        var cache = new SearchCache((scenario, limit, _) => ++calls == 1 ? throw new InvalidOperationException() : Solver.Solve(scenario, limit, default));

        Assert.NotNull(cache.Solve(Sample, 1, default).Failure);
        Assert.Equal(20, cache.Solve(Sample, 1, default).Solution.Score);
    }

    [Fact]
    public async Task Compiles_wait_for_one_search_and_take_over_if_it_is_cancelled()
    {
        using var first = new CancellationTokenSource();
        var started = new TaskCompletionSource(TaskCreationOptions.RunContinuationsAsynchronously);
        var cache = new SearchCache((scenario, limit, cancellation) =>
        {
            if (started.TrySetResult())
            {
                cancellation.WaitHandle.WaitOne();
                cancellation.ThrowIfCancellationRequested();
            }

            return Solver.Solve(scenario, limit, cancellation);
        });
        var cancelled = Task.Run(() => cache.Solve(Sample, 1, first.Token));
        await started.Task;
        var others = Task.WhenAll(Enumerable.Range(0, 2).Select(_ => Task.Run(() => cache.Solve(Sample, 1, default).Solution.Score)));

        using var impatient = new CancellationTokenSource(TimeSpan.FromMilliseconds(50));
        Assert.ThrowsAny<OperationCanceledException>(() => cache.Solve(Sample, 1, impatient.Token));
        Assert.Equal(1, cache.Searches);

        await first.CancelAsync();
        await Assert.ThrowsAnyAsync<OperationCanceledException>(() => cancelled);
        Assert.Equal(new[] { 20, 20 }, await others);
        Assert.Equal(2, cache.Searches);
    }
}
