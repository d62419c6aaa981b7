using System.Diagnostics;
using TrainEmpire.Analysis;
using TrainEmpire.Solving;

namespace TrainEmpire.Benchmarks;

/// <summary>Times each scenario of each set on one warm thread, since the worst case is what users feel.</summary>
internal static class SetReport
{
    private static readonly SolveScenario OnOneCore = Solver.On(new CorePool(1));

    /// <param name="rival">A program that speaks the contest's protocol, to time on the same sets; or null.</param>
    public static void Print(string rival)
    {
        WarmUp();
        Console.WriteLine("| Set | Proven | Gap | Total, ms | Slowest, ms | Most allocated, MiB | Million steps | Rival's time / ours |");
        Console.WriteLine("|---|---|---|---|---|---|---|---|");
        foreach (string set in new[] { "limit", "hard", "same-spot", "worst", "large-12", "large-16", "large-24", "rail-20", "rail-32" })
        {
            var scenarios = Corpus.Scenarios(set);
            Measurement[] runs = [.. scenarios.Select(Measure)];
            double total = runs.Sum(run => run.Milliseconds);
            double[] gaps = [.. runs.Select(run => run.Solution).Where(each => !each.IsProven).Select(each => ((double)each.Bound / each.Score) - 1)];
            string gap = gaps.Length > 0 ? $"{gaps.Average():0.0%}" : "";
            string ratio = rival is not null && set is ("limit" or "hard") ? $"{Time(rival, set) / total:0.0}" : "";
            Console.WriteLine(
                $"| {set} | {runs.Count(run => run.Solution.IsProven)} of {runs.Length:N0} | {gap} | {total:N0} | {runs.Max(run => run.Milliseconds):N0} "
                + $"| {runs.Max(run => run.Bytes) / 1048576.0:0.0} | {runs.Sum(run => run.Solution.Steps) / 1e6:N0} | {ratio} |");
        }
    }

    /// <summary>Gives the JIT the time to reach its last tier.</summary>
    public static void WarmUp()
    {
        for (int round = 0; round < 3; round++)
        {
            Array.ForEach(
                [.. Corpus.Scenarios("hard"), .. Corpus.Scenarios("limit"), .. Corpus.Scenarios("same-spot")],
                scenario => Solver.Solve(scenario));
        }
    }

    private static Measurement Measure(Scenario scenario)
    {
        long allocated = GC.GetAllocatedBytesForCurrentThread(), began = Stopwatch.GetTimestamp();
        var solution = OnOneCore(scenario, Solver.DefaultSearchLimit, default);
        return new Measurement(
            solution,
            Stopwatch.GetElapsedTime(began).TotalMilliseconds,
            GC.GetAllocatedBytesForCurrentThread() - allocated);
    }

    private static double Time(string program, string set)
    {
        var clock = Stopwatch.StartNew();
        using var process = Process.Start(new ProcessStartInfo(program) { RedirectStandardInput = true, RedirectStandardOutput = true });
        var output = process.StandardOutput.ReadToEndAsync();
        process.StandardInput.Write(File.ReadAllText(Repository.Corpus($"{set}.trains")));
        process.StandardInput.Close();
        return output.Result.Split('\n', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries)
            .SequenceEqual(Corpus.Scores(set).Select(score => $"{score}"))
            ? clock.Elapsed.TotalMilliseconds
            : throw new InvalidOperationException($"{program} has wrong scores for {set}.");
    }

    private sealed record Measurement(Solution Solution, double Milliseconds, long Bytes);
}
