using TrainEmpire.Core.Solving;

namespace TrainEmpire.Tests.Solving;

public class CorpusTests
{
    [Theory]
    [InlineData("rules")]
    [InlineData("exact")]
    [InlineData("small")]
    [InlineData("limit")]
    [InlineData("hard")]
    [InlineData("same-spot")]
    public void Every_score_is_proven_and_its_plan_earns_it(string set)
    {
        var scenarios = Corpus.Scenarios(set);
        Solution[] solutions = [.. scenarios.Select(scenario => Solver.Solve(scenario))];

        Assert.Equal(Corpus.Scores(set), solutions.Select(solution => solution.IsProven ? solution.Best : (int?)-1));
        Assert.All(
            scenarios.Zip(solutions),
            pair => Replayer.AssertEarns(pair.Second.Best, pair.First, Replayer.Named(pair.First, pair.Second.Plan)));
    }

    [Theory]
    [InlineData("large-12")]
    [InlineData("large-16")]
    public void A_short_search_brackets_each_known_score(string set) =>
        Assert.All(Corpus.Scenarios(set).Zip(Corpus.Scores(set)), pair =>
        {
            var (scenario, score) = pair;
            var solution = Solver.Solve(scenario, searchLimit: 20_000_000);

            Assert.InRange(score ?? solution.Best, solution.Best, solution.Bound);
            Replayer.AssertEarns(solution.Best, scenario, Replayer.Named(scenario, solution.Plan));
        });

    [Fact]
    public void The_exhaustive_solver_knows_the_rules() =>
        Assert.Equal(Corpus.Scores("rules"), Corpus.Scenarios("rules").Select(scenario => (int?)ExhaustiveSolver.Solve(scenario)));

    [Theory]
    [InlineData("1 A B A, 1 B E A", 5)]
    [InlineData("1 A E A", null)]
    [InlineData("1 B E -", null)]
    [InlineData("2 D B -, 2 B C A", null)]
    [InlineData("1 A B -, 1 B E -, 1 E B -", null)]
    public void The_replayer_knows_the_rules(string plan, int? score) => Assert.Equal(score, Replayer.Play(
        Corpus.ScenariosIn(Example.Text)[0],
        plan.Split(", ").Select(move => move.Split(' ')).Select(
            move => new NamedMove(move[0][0] - '0', move[1], move[2], move[3] == "-" ? null : move[3]))));
}
