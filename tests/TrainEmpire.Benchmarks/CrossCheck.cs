using TrainEmpire.Model;
using TrainEmpire.Solving;
using TrainEmpire.Solving.Common.Options;

namespace TrainEmpire.Benchmarks;

/// <summary>Solves random scenarios with each engine alone. They share no bound and no rule, so each checks the other.</summary>
internal static class CrossCheck
{
    private const long Limit = 30_000_000;

    /// <returns>Whether no plan of one engine beat a bound of the other.</returns>
    public static bool Run(int count)
    {
        var results = CorePool.Shared.SolveAll([.. Enumerable.Range(0, count)], seed => Compare(Draw(seed)));
        Console.WriteLine(
            $"{count:N0} scenarios: {results.Count(result => result.BothProve):N0} proven by both engines, {results.Count(result => !result.Agree):N0} in dispute.");
        return results.All(result => result.Agree);
    }

    /// <summary>Narrow maps have many stations on one spot. One in four is blown up to near the limits of coordinates and fuel.</summary>
    private static Scenario Draw(int seed)
    {
        var random = new Random(seed);
        int width = random.Next(1, 9);
        var scenario = new RandomScenarios(
            Stations: random.Next(4, 11),
            Routes: random.Next(1, 5),
            Fuel: random.Next(2, 6 + (2 * width)),
            width,
            Height: random.Next(width + 1),
            Connections: random.Next(3, 12)).Draw(random.Next());
        return seed % 4 == 0 ? scenario.MirroredAndScaled(random.Next(1, Limits.Fuel / 22)) : scenario;
    }

    private static (bool BothProve, bool Agree) Compare(Scenario scenario)
    {
        var searched = new SolverRun(scenario.Start, SolverOptions.For(scenario).Without(Techniques.BranchAndCut), Limit).Best();
        var cut = new SolverRun(scenario.Start, SolverOptions.For(scenario).Without(Techniques.Search), Limit).Best();
        bool agree = searched.Score <= cut.Bound && cut.Score <= searched.Bound;
        if (!agree)
        {
            Console.WriteLine($"# the search: {searched.Score} to {searched.Bound}; branch and cut: {cut.Score} to {cut.Bound}\n{scenario}");
        }

        return (searched.IsProven && cut.IsProven, agree);
    }
}
