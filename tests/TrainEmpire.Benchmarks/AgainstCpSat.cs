using BenchmarkDotNet.Attributes;
using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Engines;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Toolchains.InProcess.Emit;

namespace TrainEmpire.Benchmarks;

/// <summary>The first scenarios of some sets, on one thread. The run fails if CP-SAT proves another score than the solver.</summary>
public class AgainstCpSat
{
    private const int First = 5;

    private Scenario[] _scenarios;
    private int?[] _scores;

    /// <summary>CP-SAT takes seconds for each run, so there are few, and the setup does the warming up.</summary>
    public static IConfig Config => DefaultConfig.Instance.AddJob(Job.Default
        .WithStrategy(RunStrategy.Monitoring).WithWarmupCount(0).WithIterationCount(2)
        .WithToolchain(new InProcessEmitToolchain(TimeSpan.FromHours(1), logOutput: true)));

    [Params("limit", "hard", "large-12", "rail-20")]
    public string Set { get; set; }

    [GlobalSetup]
    public void Load()
    {
        _scenarios = Corpus.Scenarios(Set)[..First];
        SetReport.WarmUp();
        _scores = Solve();
    }

    [Benchmark(Baseline = true)]
    public int?[] CpSat()
    {
        var limit = TimeSpan.FromSeconds(10);
        int?[] scores = [.. _scenarios.Select(scenario => CpSatFlowModel.Solve(scenario, limit))];
        Console.WriteLine($"// CP-SAT proves {scores.Count(score => score is not null)} of {First}.");
        return scores.Zip(_scores).Any(both => both is (not null, not null) && both.First != both.Second)
            ? throw new InvalidOperationException($"CP-SAT proves {string.Join(' ', scores)}, but the solver {string.Join(' ', _scores)}.")
            : scores;
    }

    [Benchmark]
    public int?[] Solve() =>
        [.. _scenarios.Select(scenario => Solver.Solve(scenario)).Select(solution => solution.IsProven ? solution.Score : (int?)null)];
}
