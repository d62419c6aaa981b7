using TrainEmpire.Solving;

namespace TrainEmpire.Tests.Solving;

public class CorpusTests
{
    [Theory]
    [InlineData("rules")]
    [InlineData("exact")]
    [InlineData("near-ties")]
    [InlineData("small")]
    [InlineData("limit")]
    [InlineData("hard")]
    [InlineData("same-spot")]
    [InlineData("worst")]
    [InlineData("large-12")]
    [InlineData("large-16")]
    [InlineData("large-24")]
    [InlineData("rail-20")]
    [InlineData("rail-32")]
    public void Every_known_score_is_proven_and_its_plan_earns_it(string set)
    {
        (Scenario Scenario, int? Score)[] known = [.. Corpus.Scenarios(set).Zip(Corpus.Scores(set)).Where(pair => pair.Second is not null)];

        var solutions = CorePool.Shared.SolveAll(known, pair => Solver.Solve(pair.Scenario));

        Assert.Equal(known.Select(pair => (pair.Score.Value, pair.Score.Value)), solutions.Select(solution => (solution.Score, solution.Bound)));
        Assert.All(
            known.Zip(solutions, (pair, solution) => (pair.Scenario, solution.Score, solution.Plan)),
            each => Replayer.AssertEarns(each.Score, each.Scenario, each.Plan));
    }

    [Fact]
    public void The_exhaustive_solver_knows_the_rules() =>
        Assert.Equal(Corpus.Scores("rules"), Corpus.Scenarios("rules").Select(scenario => (int?)new ExhaustiveSolver(scenario).Score));

    [Theory]
    [InlineData("1 A B A, 1 B E A", 5)]
    [InlineData("1 A E A", null)]
    [InlineData("1 B E -", null)]
    [InlineData("2 D B -, 2 B C A", null)]
    [InlineData("1 A B -, 1 B E -, 1 E B -", null)]
    public void The_replayer_knows_the_rules(string plan, int? score) => Assert.Equal(score, Replayer.Play(
        Corpus.ScenariosIn(Example.Text)[0],
        plan.Split(", ").Select(move => move.Split(' ')).Select(
            move => new Move(move[0][0] - '0', move[1], move[2], move[3] == "-" ? null : move[3]))));
}
