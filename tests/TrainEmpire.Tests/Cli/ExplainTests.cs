using TrainEmpire.Cli;
using TrainEmpire.Cli.Host;

namespace TrainEmpire.Tests.Cli;

public class ExplainTests
{
    private static readonly string Rules = Repository.Corpus("rules.trains");

    [Theory]
    [InlineData("HandOff")]
    [InlineData("Rules.HandOff")]
    [InlineData("handoff")]
    [InlineData("2")]
    public void It_shows_moves_fuel_and_wagons(string scenario) => Assert.Equal(
        """
        Rules.HandOff: score 9
        +------+-------+------+----+-------+-----------+--------+----------------------------------+
        | Move | Train | From | To | Wagon | Fuel left | Points | Note                             |
        |------+-------+------+----+-------+-----------+--------+----------------------------------|
        |    1 |     1 | A    | B  | A     |         0 |        |                                  |
        |    2 |     2 | B    | C  | A     |         0 |     +9 | hand-off from train 1, delivered |
        +------+-------+------+----+-------+-----------+--------+----------------------------------+
        +-------+-------+-----------+-----------+
        | Train | Start | Fuel used | Fuel left |
        |-------+-------+-----------+-----------|
        |     1 | A     |         1 |         0 |
        |     2 | B     |         1 |         0 |
        +-------+-------+-----------+-----------+
        +-------+-------------+-------+-------------+
        | Wagon | Destination | Value | Outcome     |
        |-------+-------------+-------+-------------|
        | A     | C           |     9 | delivered   |
        | B     | A           |     0 | left behind |
        | C     | A           |     0 | left behind |
        +-------+-------------+-------+-------------+
        Wagon B stays behind: the fuel could not get it there, even if nothing else were carried.
        Wagon C stays behind: the fuel could not get it there, even if nothing else were carried.

        """,
        ToolRun.Of("explain", Rules, "--scenario", scenario).Output);

    [Fact]
    public void It_says_why_each_wagon_stays_behind()
    {
        const string Text = """
            6,1,2
            Mine   0,0 Port 9
            Port   2,0 Mine 7
            Farm   0,1 Mine 4
            Yard   0,-1 Mine 0
            Island 9,9 Mine 5
            Mill   1,0 Port 3
            Mine Farm-Mine-Yard Mine-Mill-Port
            """;

        Assert.EndsWith(
            """
            Wagon Port stays behind: the fuel could not get it there, even if nothing else were carried.
            Wagon Farm stays behind: it can be delivered, and the best score with it is 4.
            Wagon Yard stays behind: it is worth nothing.
            Wagon Island stays behind: no route joins it to its destination.
            Wagon Mill stays behind: it can be delivered, and the best score with it is 3.

            """,
            ToolRun.WithInput(Text, "explain", "-").Output);
    }

    [Fact]
    public void Letters_lost_in_another_scenario_are_still_reported()
    {
        string scenario = Example.Scoring(1).Replace("B", "Le\uFFFDn");

        Assert.Contains("warning TRAIN107", ToolRun.WithInput(scenario + scenario, "explain", "-", "--scenario", "2").Error);
    }

    [Fact]
    public void Without_a_name_it_explains_every_scenario() =>
        Assert.Equal(
            Corpus.Scores("rules").Length,
            ToolRun.Of("explain", Rules).Output.Split('\n').Count(line => line.StartsWith("Rules.", StringComparison.Ordinal)));

    [Fact]
    public void An_unknown_name_lists_the_known_ones()
    {
        var run = ToolRun.Of("explain", Rules, "--scenario", "Nope");

        Assert.Equal((2, ""), (run.Status, run.Output));
        Assert.Contains("no scenario 'Nope'; it has Example, HandOff,", run.Error);
    }

    [Fact]
    public void An_unproven_plan_says_so()
    {
        var run = ToolRun.WithInput(Example.Large, "explain", "-", "--search-limit", "100000");

        Assert.Equal(3, run.Status);
        Assert.StartsWith("Stdin: not proven; best found", run.Output);
        Assert.Contains("is not known within the limit", run.Output);
    }

    [Fact]
    public void Names_stay_text()
    {
        string output = ToolRun.WithInput(Example.Text.Replace("A", ":train:").Replace("B", "\u001Bc"), "explain", "-").Output;

        Assert.Contains(@"| :train: | \u001Bc |", output);
        Assert.DoesNotContain('\u001B', output);
    }

    [Theory]
    [InlineData("xterm-256color", null, true)]
    [InlineData("screen.xterm-new", null, true)]
    [InlineData("linux", null, true)]
    [InlineData("new-terminal", "truecolor", true)]
    [InlineData("new-terminal", null, false)]
    [InlineData(null, null, false)]
    [InlineData("", "", false)]
    [InlineData("dumb", "truecolor", false)]
    [InlineData("vt100", null, false)]
    [InlineData("xterm-mono", null, false)]
    [InlineData("linux-m", null, false)]
    public void Only_a_terminal_that_is_known_to_show_colour_has_it(string term, string colourTerm, bool hasColour) =>
        Assert.Equal(hasColour, Terminal.HasColour(term, colourTerm));

    [Fact]
    public void A_terminal_gets_colour()
    {
        using var output = new StringWriter();

        Tool.Run(["explain", Rules], new Terminal(Stream.Null, output, TextWriter.Null) { ShowsColour = () => true, Width = 100 });

        Assert.Contains("\u001B[32mdelivered", output.ToString());
    }
}
