using System.Xml.Linq;
using TrainEmpire.Analysis;
using TrainEmpire.Ide.Drawing;
using TrainEmpire.Model;

namespace TrainEmpire.Tests.Ide.Drawing;

public class LegibilityTests
{
    private const int Far = Limits.Coordinate;

    private static readonly Dictionary<string, (int Stations, int Routes, int Moves, Func<int, (int X, int Y)> Spot)> Awkward = new()
    {
        ["no station"] = (0, 0, 0, _ => (0, 0)),
        ["one station"] = (1, 0, 0, _ => (Far, -Far)),
        ["one spot"] = (32, 8, 200, _ => (7, 7)),
        ["one row"] = (32, 2, 300, station => (station, 0)),
        ["one column"] = (32, 1, 40, station => (0, station * station)),
        ["one diagonal"] = (32, 3, 40, station => (station, station)),
        ["a cluster and an outlier"] = (12, 4, 60, station => station == 0 ? (Far, Far) : (station % 4, station / 4)),
        ["the far corners"] = (8, 2, 0, station => (station % 2 == 0 ? Far : -Far, station % 4 < 2 ? Far : -Far)),
        ["corners that the fuel reaches"] = (8, 2, 20, station => (station % 2 * (Far / 50), station / 2 % 2 * (Far / 50))),
        ["one busy connection"] = (2, 8, 500, station => (station, 0)),
        ["a full grid"] = (32, 8, 200, station => (station % 6, station / 6)),
    };

    public static TheoryData<string> AwkwardMaps => new(Awkward.Keys);

    public static TheoryData<string> Rules
    {
        get
        {
            using var file = File.OpenRead(Repository.Corpus("rules.trains"));
            return new(TrainsReader.Read("Rules", file).Scenarios.Select(entry => entry.Name));
        }
    }

    [Theory]
    [MemberData(nameof(Rules))]
    public void Each_rule_is_legible(string name) => AssertLegible(Drawn.Rule(name));

    /// <summary>Some viewers do not fit text to its room. The widths are those of DejaVu Sans Bold, in ems.</summary>
    [Theory]
    [InlineData("Harbour", 4.61)]
    [InlineData("MAMMOTH", 6.12)]
    [InlineData("Шумиха", 4.72)]
    public void A_name_has_room_for_a_wide_font(string name, double ems)
    {
        var text = Drawn.Within(Drawn.Of($"1,0,0\n{name} 0,0 {name} 1").Root, "text").First(text => text.Value == name);

        Assert.InRange(Drawn.BoxOf(text).Width / (double)text.Attribute("font-size"), ems, 1.1 * ems);
    }

    [Fact]
    public void A_large_scenario_is_legible() =>
        AssertLegible(new Drawn(ToolRun.WithInput(Example.Large, "draw", "-", "--search-limit", "2000000").Output));

    [Theory]
    [MemberData(nameof(AwkwardMaps))]
    public void An_awkward_map_with_long_names_is_legible(string name)
    {
        var (stationCount, routeCount, moveCount, spot) = Awkward[name];
        var random = new Random(1);
        string[] names = ["S", "Llanfairpwllgwyngyllgogerychwyrndrobwll", "東京国際空港第三ターミナル駅前広場", "תל_אביב"];
        var stations = Enumerable.Range(0, stationCount).Select(
            index => new Station(NameOf(index), spot(index).X, spot(index).Y, NameOf(random.Next(stationCount)), random.Next(60_000_000)));
        var routes = Enumerable.Range(0, routeCount).Select(_ => RandomRoute(Enumerable.Range(0, stationCount).Select(NameOf), random));
        var scenario = new Scenario(Limits.Fuel, stations.ToValueList(), routes.ToValueList());

        var drawn = Drawn.Of(scenario, [.. RandomWalk(scenario, random).Take(moveCount)]);

        AssertLegible(drawn);
        Assert.Equal(
            (stationCount, stationCount, moveCount),
            (drawn.Rings.Length, drawn.TextsOf("station-label").Length, drawn.TextsOf("listed-move").Length));
        AssertNoLaneHidesUnderAStation(drawn);

        string NameOf(int station) => $"{names[station % 4]}{station}";
    }

    private static void AssertLegible(Drawn drawn)
    {
        var plates = drawn.Groups("station-label")
            .Concat(drawn.Groups("move"))
            .Select(label => Drawn.BoxOf(Drawn.Within(label, "rect").First()));
        AssertApart([.. plates, .. drawn.Rings]);
        AssertApart([.. Drawn.Within(drawn.Root, "text").Select(Drawn.BoxOf)]);

        var map = Assert.Single(drawn.Groups("map"));
        AssertInside(Drawn.BoxOf(map.Elements().First()).Inflated(0.2), map);
        AssertInside(drawn.Canvas, drawn.Root);
    }

    private static void AssertApart(Box[] boxes) => Assert.Empty(boxes.SelectMany((box, index) => boxes.Take(index).Where(box.Overlaps)));

    private static void AssertInside(Box frame, XElement parent) => Assert.All(
        parent.Descendants().Where(shape => shape.Name.LocalName is not ("g" or "title")),
        shape => Assert.Equal(frame, Box.Union([frame, Drawn.BoxOf(shape)])));

    /// <summary>A lane that crosses a ring must end there, or be drawn again on top of it.</summary>
    private static void AssertNoLaneHidesUnderAStation(Drawn drawn)
    {
        Curve[] bridges = [.. drawn.Paths("bridges").Select(Drawn.CurveOf)];
        var rings = drawn.Rings;
        var crossed =
            from lane in drawn.Paths("idle-lanes").Concat(drawn.Paths("run-lanes")).Select(Drawn.CurveOf)
            from ring in rings
            where ring.DistanceTo(lane.Start) > 0 && ring.DistanceTo(lane.End) > 0 && lane.DistanceTo(ring.Centre) < ring.Width / 2
            select ring;
        Assert.All(crossed, ring => Assert.Contains(bridges, bridge => bridge.DistanceTo(ring.Centre) < (ring.Width / 2) + 1));
    }

    private static Route RandomRoute(IEnumerable<string> stations, Random random)
    {
        string[] stops = [.. stations.OrderBy(_ => random.Next()).Take(12)];
        return new Route(stops[0], stops.Zip(stops.Skip(1), (from, to) => new Connection(from, to)));
    }

    /// <summary>Legal moves with no aim, which crowd a map more than a solver's plan does.</summary>
    private static IEnumerable<Move> RandomWalk(Scenario scenario, Random random)
    {
        for (var position = scenario.Start; position.LegalMoves.Count > 0;)
        {
            var move = position.LegalMoves[random.Next(position.LegalMoves.Count)];
            position = position.Play(move);
            yield return move;
        }
    }
}
