namespace TrainEmpire.Tests.Solving;

/// <summary>Scenarios in which two paths differ by less than rounded lengths can tell.</summary>
public class NearTieTests
{
    [Theory]
    [InlineData("scores-24", 24)]
    [InlineData("scores-5", 5)]
    public void The_truly_shortest_paths_are_used(string file, int score)
    {
        var game = new Game(Corpus.Scenarios($"faults/{file}")[0]);

        game.AssertProven(score, Solver.Solve(game.Scenario));
    }

    [Fact]
    public void A_plan_that_fits_only_by_rounding_does_not_cost_the_best_one_that_fits()
    {
        var scenario = Corpus.Scenarios("faults/best-plan-lost")[0];

        var solution = Solver.Solve(scenario, Solver.DefaultSearchLimit / 20);

        Assert.InRange(solution.Score, 800, solution.Bound);
        Replayer.AssertEarns(solution.Score, scenario, solution.Plan);
    }
}
