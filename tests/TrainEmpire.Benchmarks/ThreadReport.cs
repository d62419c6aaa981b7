using System.Diagnostics;
using TrainEmpire.Model;
using TrainEmpire.Solving;

namespace TrainEmpire.Benchmarks;

/// <summary>What a second core gains, and how soon a search gives way when it is cancelled.</summary>
internal static class ThreadReport
{
    public static void Print()
    {
        SetReport.WarmUp();
        Scenario[] many = [.. Corpus.Scenarios("hard"), .. Corpus.Scenarios("limit")];
        double[] gains = [.. Enumerable.Range(0, 41).Select(_ => Time(many, jobs: 1) / Time(many, jobs: 2)).Order()];
        Console.WriteLine(
            $"Two cores against one, {gains.Length} pairs: median {gains[gains.Length / 2]:0.00}, from {gains[0]:0.00} to {gains[^1]:0.00}");

        var alone = Corpus.Scenarios("rail-32").Select(scenario => (Scenario: scenario, Time: Time([scenario], jobs: 1))).Where(run => run.Time > 1000);
        gains = [.. alone.Select(run => run.Time / Time([run.Scenario], jobs: 2)).Order()];
        Console.WriteLine(
            $"The same for each of the {gains.Length} railways that take over a second: median {gains[gains.Length / 2]:0.00}, from {gains[0]:0.00} to {gains[^1]:0.00}");

        var largest = new RandomScenarios(Limits.Stations, Limits.Routes, Fuel: 30, Width: 9, Height: 9, Connections: 400);
        Scenario[] slow =
        [
            .. Corpus.Scenarios("rail-32"),
            .. Corpus.Scenarios("worst"),
            .. Enumerable.Range(0, 30).Select(seed => (largest with { Connections = 400 / (1 + (seed % 10)) }).Draw(seed)),
        ];
        double[] delays =
        [
            .. slow.Select((scenario, i) => DelayOfCancelling(scenario, afterMilliseconds: 1 + (i * 37 % 500))).OfType<double>().Order(),
        ];
        Console.WriteLine(
            $"Cancelling, {delays.Length} searches: median {delays[delays.Length / 2]:0.00} ms, longest {delays[^1]:0.00} ms");
    }

    private static double Time(Scenario[] scenarios, int jobs)
    {
        var clock = Stopwatch.StartNew();
        var cores = new CorePool(jobs);
        cores.SolveAll(scenarios, scenario => Solver.On(cores)(scenario, Solver.DefaultSearchLimit, default));
        return clock.Elapsed.TotalMilliseconds;
    }

    /// <summary>Null if the search ends first.</summary>
    private static double? DelayOfCancelling(Scenario scenario, int afterMilliseconds)
    {
        using var cancellation = new CancellationTokenSource();
        var search = Task.Run(() => Solver.Solve(scenario, long.MaxValue, cancellation.Token), cancellation.Token);
        if (Task.WaitAny([search], afterMilliseconds) == 0)
        {
            return null;
        }

        var clock = Stopwatch.StartNew();
        cancellation.Cancel();
        Task.WaitAny(search);
        return clock.Elapsed.TotalMilliseconds;
    }
}
