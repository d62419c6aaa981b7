using System.Globalization;
using TrainEmpire.Solving.Common.Options;

namespace TrainEmpire.Tests.Solving;

public class ShortPlanTests
{
    [Theory]
    [InlineData(5, 2, 6, 3, 1)]
    [InlineData(5, 2, 6, 3, Example.CoarseRounding)]
    [InlineData(4, 3, 3, 1, 1)]
    [InlineData(5, 1, 12, 3, 1)]
    public void A_small_scenario_gets_the_fewest_moves(int stations, int routes, int fuel, int width, long roundingUnit) =>
        new RandomScenarios(stations, routes, fuel, width, Height: 1, Connections: 6).Games.Holds(150, game =>
        {
            var solution = game.Solve(SolverOptions.For(game.Scenario) with { RoundingUnit = roundingUnit });

            game.AssertProven(game.Truth.Score, solution);
            Assert.True(game.Truth.FewestMoves > 10 || game.Truth.FewestMoves == solution.Plan.Count, $"{solution}, not {game.Truth.FewestMoves}");
        });

    [Fact]
    public void Nearly_all_known_shortest_plans_are_matched()
    {
        var fewest = File.ReadLines(Repository.Corpus("short.moves")).Select(line => int.Parse(line, CultureInfo.InvariantCulture));

        int[] excess = [.. Corpus.Scenarios("short").Zip(fewest, (scenario, moves) => Solver.Solve(scenario).Plan.Count - moves)];

        Assert.Equal(0, excess.Min());
        Assert.InRange(excess.Count(moves => moves == 0), 195, 200);
    }

    [Fact]
    public void Windows_shorten_long_plans_and_never_lengthen_one()
    {
        int[] saved = [.. Corpus.Scenarios("hard").Select(scenario =>
            new Game(scenario).Solve(SolverOptions.For(scenario).Without(Techniques.ShortPlans)).Plan.Count is > 16 and int before
                ? before - Solver.Solve(scenario).Plan.Count
                : 0)];

        Assert.Equal(0, saved.Min());
        Assert.NotEqual(0, saved.Max());
    }

    [Theory]
    [InlineData("same-spot")]
    [InlineData("hard")]
    [InlineData("rail-20")]
    public void No_move_can_simply_be_left_out(string set) => Assert.All(Corpus.Scenarios(set), scenario =>
    {
        var solution = Solver.Solve(scenario, searchLimit: 1_000_000);

        Assert.All(
            Enumerable.Range(0, solution.Plan.Count),
            skipped => Assert.NotEqual(solution.Score, Replayer.Play(scenario, solution.Plan.Where((_, i) => i != skipped))));
    });
}
