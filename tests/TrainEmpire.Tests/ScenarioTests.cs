using CsCheck;

namespace TrainEmpire.Tests;

public class ScenarioTests
{
    private static readonly Station A = new("A", 0, 0, "B", 5), B = new("B", 0, 1, "A", 2);
    private static readonly Route Line = new("A", new Connection("A", "B"));

    [Fact]
    public void Parsing_gives_names_descriptions_and_parts()
    {
        var scenario = Scenario.Parse("## First\n##\n## steps\n[Intro]\n2,1,3\nA 0,0 b 5\nB 0,1 A 2\nA A-B");

        Assert.Equal(("Intro", "First\n\nsteps", 3), (scenario.Name, scenario.Description, scenario.Fuel));
        Assert.Equal([A, B], scenario.Stations);
        Assert.Equal([Line], scenario.Routes);
        Assert.Equal(new Scenario([A, B], [Line], 3, "Intro", "First \r\n\rsteps"), scenario);
    }

    [Fact]
    public void A_text_with_errors_lists_them()
    {
        const string Text = "2,1,3\nA 0,0 Nowhere 5\nB 0,1 A -2\nA A-B";

        string[] lines = Assert.Throws<FormatException>(() => Scenario.ParseAll(Text)).Message.Split('\n');

        Assert.Equal(["(2,7): error TRAIN010", "(3,9): error TRAIN008"], lines[1..].Select(line => line[..21]));
        Assert.False(Scenario.TryParse(Text, out _));
    }

    [Theory]
    [InlineData(0, "The text holds no scenario.")]
    [InlineData(2, "The text holds 2 scenarios; use ParseAll.")]
    public void Parse_takes_one_scenario_and_ParseAll_any_number(int count, string message)
    {
        string text = string.Concat(Enumerable.Repeat(Example.Text, count));

        Assert.Equal(count, Scenario.ParseAll(text).Count);
        Assert.Equal(message, Assert.Throws<FormatException>(() => Scenario.Parse(text)).Message);
        Assert.False(Scenario.TryParse(text, out _));
    }

    [Fact]
    public void The_constructor_names_the_cause()
    {
        AssertRefused("'A B' is not a name", [A with { Name = "A B" }, B], [Line]);
        AssertRefused("A name is null or empty", [A, B], [new Route("A", default(Connection))]);
        AssertRefused("One of the stations is null", [A, null], [Line]);
        AssertRefused("'Nowhere'", [A with { Destination = "Nowhere" }, B], [Line]);
        AssertRefused("'\"B\"'", [A with { Destination = "\"B\"" }, B], [Line]);
        AssertRefused("already", [A, B, B], [Line]);
        AssertRefused("1,000,000,000", [A with { X = int.MinValue }, B], [Line]);
        AssertRefused("1,000,000,000", [A, B], [Line], fuel: int.MaxValue);
        AssertRefused("the fuel", [A, B], [Line], fuel: -1);
        AssertRefused("2,147,483,647", [A with { Value = int.MaxValue }, B], [Line]);
        AssertRefused("limit of 8", [A, B], [.. Enumerable.Repeat(Line, 9)]);
        AssertRefused("limit of 32", [A, B, .. Enumerable.Range(0, 31).Select(i => A with { Name = $"S{i}" })], [Line]);
        AssertRefused("itself", [A, B], [new Route("A", new Connection("A", "A"))]);

        static void AssertRefused(string cause, Station[] stations, Route[] routes, int fuel = 3) =>
            Assert.Contains(cause, Assert.Throws<ArgumentException>(() => new Scenario(stations, routes, fuel)).Message);
    }

    [Fact]
    public void Whatever_the_constructor_accepts_parses_back()
    {
        string[] pieces = ["A", "a", "B", "5", "0", "+1", "2.0", "é", "e\u0301", "\"", "(", "`", "<<<<<<<", "\u200B", "\uFFFD", "\uD800", "\u001A", "\uFF0C"];
        var name = Gen.OneOfConst(pieces).Array[1, 2].Select(string.Concat);
        var text = Gen.OneOfConst([.. pieces, " ", "\n", "\r", "#", "\u2028", "\0", "\u001B[0m"]).Array[0, 4].Select(string.Concat);
        int accepted = 0;

        Gen.Select(name.Array[3], Gen.Int[0, 2].Array[6], Gen.OneOf(name, Gen.Const("")), text).Holds(3000, parts =>
        {
            var (names, picks, label, description) = parts;
            Station[] stations = [.. names.Select((each, i) => new Station(each, -i, picks[i], names[picks[i]], picks[i]))];
            Route[] routes = [.. picks[3..].Where(pick => pick > 0).Select(pick =>
                new Route(names[0], names[1..pick].Select(to => new Connection(names[0], to))))];
            Scenario made = null;
            if (Record.Exception(() => made = new Scenario(stations, routes, 7, label, description)) is { } refusal)
            {
                Assert.IsType<ArgumentException>(refusal);
                return;
            }

            accepted++;
            Assert.Equal(made, Scenario.Parse(made.ToString()));
            Assert.Equal(stations.Select(station => (station.X, station.Y, station.Value)), made.Stations.Select(station => (station.X, station.Y, station.Value)));
            Assert.Equal(routes.Select(route => route.Connections.Count), made.Routes.Select(route => route.Connections.Count));
        });

        Assert.InRange(accepted, 1000, int.MaxValue);
    }
}
