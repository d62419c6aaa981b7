namespace TrainEmpire.Tests;

public class PositionTests
{
    private static readonly Scenario Sample = Corpus.ScenariosIn(Example.Text)[0];

    [Theory]
    [InlineData("1 A B A, 1 B E A", 5)]
    [InlineData("2 D B D, 2 B C D, 2 C B C", 15)]
    [InlineData("2 D B D, 2 B C -", 0)]
    public void A_position_scores_the_wagons_that_are_delivered(string plan, int score) => Assert.Equal(score, After(Sample, plan).Score);

    [Theory]
    [InlineData("0 A B -", MoveError.NoSuchTrain, "There is no train 0; trains count from 1, and the scenario has 2.")]
    [InlineData("3 A B -", MoveError.NoSuchTrain, "There is no train 3; trains count from 1, and the scenario has 2.")]
    [InlineData("1 B E -", MoveError.TrainIsElsewhere, "Train 1 is at 'A', not at 'B'.")]
    [InlineData("1 Z B -", MoveError.TrainIsElsewhere, "Train 1 is at 'A', not at 'Z'.")]
    [InlineData("1 A B -, 1 B C -", MoveError.NoSuchConnection, "The route of train 1 has no connection from 'B' to 'C'.")]
    [InlineData("1 A Z -", MoveError.NoSuchConnection, "The route of train 1 has no connection from 'A' to 'Z'.")]
    [InlineData(
        "1 A B -, 1 B E -, 1 E B -", MoveError.TooLittleFuel, "Train 1 has too little fuel to get from 'E' to 'B': that takes 1.414, and it has 0.586.")]
    [InlineData("2 D B -, 2 B C A", MoveError.WagonIsNotThere, "Wagon 'A' is at 'A', not at 'B'.")]
    [InlineData("1 A B Z", MoveError.WagonIsNotThere, "There is no wagon 'Z'; a wagon is called after the station where it started.")]
    [InlineData("2 D B D, 2 B C D, 2 C B D", MoveError.WagonIsDelivered, "Wagon 'D' is delivered, and stays at 'C'.")]
    public void An_illegal_move_says_why(string plan, MoveError error, string sentence)
    {
        var moves = Moves(plan);
        var position = moves[..^1].Aggregate(Sample.Start, (before, move) => before.Play(move));

        Assert.False(position.TryPlay(moves[^1], out var next, out var found));
        Assert.Equal((null, error, sentence), (next, found, position.WhyIllegal(moves[^1])));
        Assert.Equal(sentence, Assert.Throws<InvalidOperationException>(() => position.Play(moves[^1])).Message);
    }

    [Theory]
    [InlineData(0, true)]
    [InlineData(1, false)]
    public void Fuel_is_compared_exactly(int y, bool fits)
    {
        // With B off the line, the trip is 2e-9 too long.
        var scenario = Corpus.ScenariosIn($"3,1,1000000000\nA 0,0 C 7\nB 500000000,{y} A 0\nC 1000000000,0 A 0\nA A-B-C")[0];

        Assert.Equal(fits, After(scenario, "1 A B A").TryPlay(new Move(1, "B", "C", "A"), out _, out _));
    }

    [Fact]
    public void A_move_leaves_the_old_position_as_it_was()
    {
        var after = Sample.Start.Play(new Move(1, "A", "B", "A"));

        Assert.Equal(("B", "B", 2), (after.StationOfTrain(1), after.StationOfWagon("A"), after.FuelLeft(1)));
        Assert.Equal(("A", "A", 3), (Sample.Start.StationOfTrain(1), Sample.Start.StationOfWagon("A"), Sample.Start.FuelLeft(1)));
    }

    private static Position After(Scenario scenario, string plan) => Moves(plan).Aggregate(scenario.Start, (position, move) => position.Play(move));

    private static Move[] Moves(string plan) =>
        [.. plan.Split(", ").Select(move => move.Split(' ')).Select(move => new Move(move[0][0] - '0', move[1], move[2], move[3] == "-" ? null : move[3]))];
}
