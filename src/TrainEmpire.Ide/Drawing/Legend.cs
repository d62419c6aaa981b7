using System.Globalization;
using TrainEmpire.Diagnostics;

namespace TrainEmpire.Ide.Drawing;

/// <summary>The trains, and the meaning of each sign that this map uses.</summary>
internal static class Legend
{
    private const double SampleWidth = 56;
    private const double RowHeight = 21;

    public static Figure Of(Story story, Map map) => Figure.Column(
        22,
        Section("Trains", [.. story.Scenario.Routes.Select((_, train) => Train(train, story))]),
        Section(
            "Legend",
            [.. Signs(story, map).Select(sign => Figure.Row(12, Sample(sign.Sample), Lettering.Plain.Write(sign.Meaning)))])).Named("legend");

    private static Figure? Section(string heading, Figure[] rows) =>
        rows.Length == 0 ? null : Figure.Column(5, [Lettering.Heading.Write(heading), .. rows]);

    private static Figure Train(int train, Story story)
    {
        string used = (story.Scenario.Fuel - story.Playback.FuelLeft[train]).ToString("#,0.###", CultureInfo.InvariantCulture);
        return Figure.Row(
            12,
            Sample(Symbols.Train(train)),
            Lettering.Plain.Write($"uses {used} of {Wording.Number(story.Scenario.Fuel)} fuel"));
    }

    private static IEnumerable<(Figure Sample, string Meaning)> Signs(Story story, Map map)
    {
        bool hasStations = map.Stops.Length > 0;
        (bool IsUsed, Figure Sample, string Meaning)[] signs =
        [
            (hasStations, Figure.Centred(18, 18, (svg, centre) => svg.Circle(centre, 8, Symbols.Station)), "station"),
            (story.Scenario.Routes.Count > 0, Symbols.Engine(Palette.Faint), "a train starts here"),
            (hasStations, Figure.Row(4, Symbols.Wagon, Symbols.Arrow), "wagon's destination (value)"),
            (story.Playback.LeftBehind.Count < map.Stops.Length, Symbols.Delivered, "wagon is delivered"),
            (story.Plan.Any(move => move.Wagon is not null), Run(Traffic.Loaded), "move with a wagon"),
            (story.Plan.Any(move => move.Wagon is null), Run(Traffic.Empty), "empty move"),
            (
                map.Tracks.Any(track => track.Bundle.Lanes.Any(lane => lane.Traffic == Traffic.None)),
                Line(Traffic.None),
                "connection not used"),
            (map.HandOffs.Length > 0, Symbols.HandOff, "hand-off between trains"),
            (map.Tracks.Any(track => track.IsBowed), Bow(), "passes without stopping"),
            (map.Stops.Any(stop => stop.IsMoved), Moved(), "station moved off its true spot"),
            (map.Projection.GridUnits is not null, Square(), $"grid of {Wording.Count(map.Projection.GridUnits ?? 0, "unit")}"),
        ];
        return signs.Where(sign => sign.IsUsed).Select(sign => (sign.Sample, sign.Meaning));
    }

    private static Figure Sample(Figure figure) => figure.Padded((SampleWidth - figure.Width) / 2, (RowHeight - figure.Height) / 2);

    private static Figure Line(Traffic traffic) =>
        new(SampleWidth, 0, (svg, left) => svg.Line(new Lane(0, traffic).Paint, left, left + new Point(SampleWidth, 0)));

    private static Figure Run(Traffic traffic) => new(SampleWidth, RowHeight, (svg, corner) =>
    {
        Sample(Line(traffic)).Draw(svg, corner);
        Sample(new MoveBadge(0, traffic == Traffic.Loaded, [1]).Pointing(new Point(1, 0))).Draw(svg, corner);
    });

    private static Figure Bow() => Figure.Centred(SampleWidth, RowHeight, (svg, centre) =>
    {
        svg.Curve(
            Curve.Between(centre + new Point(-SampleWidth / 2, 5), centre + new Point(SampleWidth / 2, 5), -13),
            new Lane(0, Traffic.None).Paint);
        svg.Circle(centre + new Point(0, 4), 5, Symbols.Station with { Width = 2 });
    });

    private static Figure Moved() => Figure.Centred(SampleWidth, RowHeight, (svg, centre) =>
    {
        Point spot = centre - new Point(18, 0), stop = centre + new Point(18, 0);
        svg.Line(Symbols.Tether, spot, stop);
        Symbols.TrueSpot.DrawAround(svg, spot);
        svg.Circle(stop, 8, Symbols.MovedStation);
    });

    private static Figure Square() =>
        Figure.Centred(16, 16, (svg, centre) => svg.Rectangle(Box.Around(centre, 8), 0, new Paint(Palette.Land, Palette.Border)));
}
