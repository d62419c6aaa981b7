using TrainEmpire.Solving;
using TrainEmpire.Solving.Common.Options;

namespace TrainEmpire.Benchmarks;

/// <summary>Switches each technique off in turn. It counts steps, so its figures are the same on every machine.</summary>
internal static class TechniqueReport
{
    private const long Limit = Solver.DefaultSearchLimit / 20;

    private static readonly string[][] Groups = [["hard", "same-spot"], ["worst"], ["large-12", "large-16", "large-24"], ["rail-20", "rail-32"]];

    public static void Print()
    {
        Console.WriteLine($"| Without | {string.Join(" | ", Groups.Select(sets => string.Join(", ", sets)))} | Rail points |");
        Console.WriteLine($"|---|---|{string.Concat(Groups.Select(_ => "---|"))}");
        Solution[][] withAll = SolveWithout(Techniques.None);
        foreach (var technique in Enum.GetValues<Techniques>().Where(technique => technique != Techniques.All))
        {
            var groups = technique == Techniques.None ? withAll : SolveWithout(technique);
            Console.WriteLine($"| {technique} | {string.Join(" | ", groups.Zip(withAll, Cell))} | {groups[^1].Sum(solution => solution.Score):N0} |");
        }
    }

    private static Solution[][] SolveWithout(Techniques technique) =>
    [
        .. Groups.Select(sets => CorePool.Shared.SolveAll(
            [.. sets.SelectMany(Corpus.Scenarios)],
            scenario => new SolverRun(scenario.Start, SolverOptions.For(scenario).Without(technique), Limit).Best())),
    ];

    /// <summary>How many are proven, and the geometric mean of the steps as a multiple of those with every technique.</summary>
    private static string Cell(Solution[] solutions, Solution[] withAll) =>
        $"{solutions.Count(solution => solution.IsProven)}, ×{Math.Exp(solutions.Zip(withAll).Average(pair => Math.Log((double)pair.First.Steps / pair.Second.Steps))):0.00}";
}
