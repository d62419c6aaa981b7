using TrainEmpire.Ide.Drawing;
using TrainEmpire.Model;

namespace TrainEmpire.Tests.Ide.Drawing;

public class PictureTests
{
    [Fact]
    public void A_station_shows_its_name_its_trains_and_its_wagon() =>
        Assert.Equal(["A 1 E (5)", "B C (10)", "C B (5)", "D 2 C (10)", "E B (2)"], Drawn.Of(Example.Text).TextsOf("station-label"));

    [Theory]
    [InlineData(1)]
    [InlineData(250_000_000)]
    public void Stations_stand_to_scale_with_y_pointing_up(int unit)
    {
        var rings = Drawn.Of($"3,0,0\nA 0,0 B 1\nB {-3 * unit},0 A 1\nC 0,{4 * unit} A 1").Rings;

        Point toB = rings[1].Centre - rings[0].Centre, toC = rings[2].Centre - rings[0].Centre;
        Assert.Equal((new Point(-1, 0), new Point(0, -1)), (Rounded(toB.Unit), Rounded(toC.Unit)));
        Assert.Equal(0.75, toB.Length / toC.Length, 0.001);

        static Point Rounded(Point point) => new(Math.Round(point.X, 3), Math.Round(point.Y, 3));
    }

    [Fact]
    public void Routes_that_share_a_connection_run_side_by_side_in_their_own_colours()
    {
        var lanes = Drawn.Of("2,8,0\nA 0,0 B 1\nB 1,0 A 1\n" + string.Concat(Enumerable.Repeat("A A-B\nB B-A\n", 4))).Paths("idle-lanes");

        double[] heights = [.. lanes.Select(lane => Drawn.CurveOf(lane).Start.Y).Order()];
        Assert.Equal(8, lanes.Select(lane => lane.Attribute("stroke").Value).Distinct().Count());
        Assert.All(heights.Zip(heights.Skip(1)), pair => Assert.Equal(Lane.Width, pair.Second - pair.First, 0.2));
    }

    [Fact]
    public void Loaded_and_empty_runs_differ_in_more_than_colour()
    {
        var drawn = Drawn.Of("3,1,2\nA 0,0 B 0\nB 1,0 C 7\nC 2,0 A 0\nA A-B B-C");

        Assert.Equal(["1"], drawn.TextsOf("empty"));
        Assert.Equal(["2"], drawn.TextsOf("loaded"));
        Assert.Equal([true, false], drawn.Paths("run-lanes").Select(lane => lane.Attribute("stroke-dasharray") is not null));
        Assert.Equal(["1 1 A B empty", "2 1 B C B +7"], drawn.TextsOf("listed-move"));
    }

    [Fact]
    public void A_badge_points_the_way_that_the_train_goes()
    {
        var drawn = Drawn.Of("2,1,2\nA 0,0 B 1\nB 1,0 A 1\nA A-B");

        var pointsRight = drawn.Groups("move").Select(
            badge => Drawn.BoxOf(Drawn.Within(badge, "polygon").Single())
                .Centre.X > Drawn.BoxOf(Drawn.Within(badge, "polyline").Single())
                .Centre.X);
        Assert.Equal([("1", true), ("2", false)], drawn.TextsOf("move").Zip(pointsRight));
    }

    [Fact]
    public void Moves_that_look_alike_share_a_badge_and_are_all_listed()
    {
        var scenario = new Scenario(100, new([new("A", 0, 0, "B", 1), new("B", 1, 0, "A", 1)]), new([new("A", new Connection("A", "B"))]));

        var drawn = Drawn.Of(scenario, [.. Enumerable.Range(0, 7).Select(move => new IndexedMove(0, move % 2, 1 - (move % 2), null).Named(scenario))]);

        Assert.Equal(["1, 3, 5…", "2, 4, 6"], drawn.TextsOf("move"));
        Assert.Equal(7, drawn.TextsOf("listed-move").Length);
    }

    [Fact]
    public void A_hand_off_is_marked_at_its_station()
    {
        var drawn = Drawn.Rule("HandOff");

        var marks = drawn.Groups("hand-off").Select(mark => Drawn.BoxOf(mark.Elements().Single()));
        Assert.Equal([false, true, false], drawn.Rings.Select(ring => marks.Any(ring.Overlaps)));
        Assert.EndsWith("A from train 1 to 2", drawn.TextsOf("station-label")[1]);
        Assert.Contains("hand-off between trains", drawn.Texts);
    }

    [Fact]
    public void A_connection_bows_round_a_station_where_it_does_not_stop()
    {
        var drawn = Drawn.Rule("NoStopWithoutAConnection");

        var passed = drawn.Rings[1];
        Assert.True(Drawn.CurveOf(Assert.Single(drawn.Paths("run-lanes"))).DistanceTo(passed.Centre) > (passed.Width / 2) + 5);
        Assert.Contains("passes without stopping", drawn.Texts);
    }

    [Fact]
    public void Stations_on_one_spot_are_parted_and_the_spot_is_marked()
    {
        var drawn = Drawn.Rule("SameSpot");

        var mark = Drawn.BoxOf(drawn.Groups("true-spot").First().Elements().First());
        Assert.True(drawn.Rings[0].Centre.DistanceTo(drawn.Rings[1].Centre) >= StationLayout.Gap);
        Assert.Equal(0, mark.Centre.DistanceTo(drawn.Rings[0].Centre), 0.2);
    }

    [Fact]
    public void The_picture_refers_to_nothing_outside_and_brings_its_own_paper()
    {
        var drawn = Drawn.Of(Example.Text);

        var paper = Drawn.Within(drawn.Root, "rect").First();
        Assert.Equal(
            ["circle", "g", "path", "polygon", "polyline", "rect", "text", "title"],
            drawn.Root.Descendants().Select(shape => shape.Name.LocalName).Distinct().Order());
        Assert.Equal(Palette.Background, paper.Attribute("fill").Value);
        Assert.Equal(0, Drawn.BoxOf(paper).Inflated(2).DistanceTo(new Point(drawn.Canvas.Right, drawn.Canvas.Bottom)));
    }
}
