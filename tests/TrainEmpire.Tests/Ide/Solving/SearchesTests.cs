using System.Collections.Concurrent;
using TrainEmpire.Ide.Solving;

namespace TrainEmpire.Tests.Ide.Solving;

public sealed class SearchesTests : IDisposable
{
    private const int Endless = 1_000_000;

    private readonly BlockingCollection<(Scenario Scenario, CancellationToken Cancellation)> _started = [];
    private readonly SemaphoreSlim _solved = new(0);
    private readonly Searches _searches;

    public SearchesTests() => _searches = new Searches(Solve, Solver.DefaultSearchLimit, workers: 1, () => _solved.Release());

    public void Dispose() => _searches.Hold("a", []);

    [Fact]
    public void An_edit_cancels_only_the_search_of_a_scenario_that_it_changes()
    {
        _searches.Hold("a", [Scoring(Endless)]);
        var search = Next();

        _searches.Hold("a", [Scoring(1), Scoring(Endless)]);
        Assert.False(search.Cancellation.IsCancellationRequested);

        _searches.Hold("a", [Scoring(1), Scoring(Endless + 1)]);
        Assert.True(search.Cancellation.IsCancellationRequested);
        Assert.Equal([Scoring(1), Scoring(Endless + 1)], [Next().Scenario, Next().Scenario]);
    }

    [Fact]
    public void A_free_worker_starts_beside_a_long_search()
    {
        var searches = new Searches(Solve, Solver.DefaultSearchLimit, workers: 2, () => _solved.Release());
        searches.Hold("a", [Scoring(Endless)]);
        Next();

        searches.Hold("b", [Scoring(1)]);

        Assert.Equal(Scoring(1), Next().Scenario);
        searches.Hold("a", []);
    }

    [Fact]
    public void A_scenario_is_searched_once_though_it_goes_and_comes_back()
    {
        _searches.Hold("a", [Scoring(1), Scoring(1)]);
        AwaitOutcomes(1);
        _searches.Hold("a", []);

        _searches.Hold("b", [Scoring(1), Scoring(2)]);

        Assert.Equal(1, _searches.Find(Scoring(1)).Solution.Score);
        Assert.Equal([Scoring(1), Scoring(2)], [Next().Scenario, Next().Scenario]);
    }

    [Fact]
    public void Only_so_many_outcomes_outlive_their_text()
    {
        Scenario[] many = [.. Enumerable.Range(1, Searches.MaxSpareOutcomes + 5).Select(Scoring)];
        _searches.Hold("a", many);
        AwaitOutcomes(many.Length);

        _searches.Hold("a", many[..2]);

        Assert.Equal(Searches.MaxSpareOutcomes + 2, many.Count(scenario => _searches.Find(scenario) is not null));
    }

    [Fact]
    public void The_scenario_that_the_user_is_at_does_not_queue()
    {
        _searches.Hold("a", [Scoring(Endless), Scoring(Endless + 1), Scoring(7)]);
        var queued = Next();
        _searches.Prefer(Scoring(Endless + 1));
        var leftAgain = Next();

        _searches.Prefer(Scoring(7));
        AwaitOutcomes(1);

        Assert.Equal(7, _searches.Prefer(Scoring(7)).Solution.Score);
        Assert.Equal((false, true), (queued.Cancellation.IsCancellationRequested, leftAgain.Cancellation.IsCancellationRequested));
    }

    private static Scenario Scoring(int score) => Corpus.ScenariosIn(Example.Scoring(score))[0];

    private Solution Solve(Scenario scenario, long searchLimit, CancellationToken cancellation)
    {
        _started.Add((scenario, cancellation), CancellationToken.None);
        cancellation.WaitHandle.WaitOne(scenario.Stations[0].Value >= Endless ? Timeout.Infinite : 0);
        return Solver.Solve(scenario, searchLimit, cancellation);
    }

    private (Scenario Scenario, CancellationToken Cancellation) Next() =>
        _started.TryTake(out var search, ToolProcess.Patience) ? search : throw new TimeoutException();

    private void AwaitOutcomes(int count) => Assert.All(Enumerable.Range(0, count), _ => Assert.True(_solved.Wait(ToolProcess.Patience)));
}
