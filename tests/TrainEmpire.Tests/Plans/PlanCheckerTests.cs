using TrainEmpire.Core.Model;
using TrainEmpire.Core.Plans;

namespace TrainEmpire.Tests.Plans;

public class PlanCheckerTests
{
    private static readonly Scenario Sample = Corpus.ScenariosIn(Example.Text)[0];

    [Theory]
    [InlineData("1 A B A, 1 B E A", 5)]
    [InlineData("2 D B D, 2 B C D, 2 C B C", 15)]
    [InlineData("2 D B D, 2 B C D, 2 C B D", 0)]
    public void A_plan_scores_the_wagons_that_end_up_home(string plan, int score) =>
        Assert.Equal(score, PlanChecker.ScoreOf(Sample, Moves(plan)));

    [Theory]
    [InlineData("1 B E -", "train 1 sets out from where it is not")]
    [InlineData("1 A B -, 1 B C -", "train 1 leaves its route")]
    [InlineData("2 D B -, 2 B C A", "train 2 takes a wagon that is not there")]
    [InlineData("1 A B -, 1 B E -, 1 E B -", "train 1 runs out of fuel")]
    public void A_plan_that_breaks_a_rule_is_refused(string plan, string breach) =>
        Assert.Contains(breach, Assert.Throws<InvalidOperationException>(() => PlanChecker.ScoreOf(Sample, Moves(plan))).Message);

    [Theory]
    [InlineData(0, true)]
    [InlineData(1, false)]
    public void Fuel_is_compared_exactly(int y, bool fits)
    {
        // With B off the line, the trip is 2e-9 too long.
        var scenario = Corpus.ScenariosIn($"3,1,1000000000\nA 0,0 C 7\nB 500000000,{y} A 0\nC 1000000000,0 A 0\nA A-B-C")[0];

        Assert.Equal(fits, Record.Exception(() => PlanChecker.ScoreOf(scenario, Moves("1 A B A, 1 B C A"))) is null);
    }

    private static Move[] Moves(string plan) =>
        [.. plan.Split(", ").Select(move => new Move(move[0] - '1', move[2] - 'A', move[4] - 'A', move[6] == '-' ? null : move[6] - 'A'))];
}
