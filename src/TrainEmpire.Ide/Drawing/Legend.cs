using System.Globalization;
using TrainEmpire.Diagnostics;

namespace TrainEmpire.Ide.Drawing;

/// <summary>Lists the trains with their fuel, and explains each symbol that the map uses.</summary>
internal static class Legend
{
    private const double SampleWidth = 56;
    private const double RowHeight = 21;

    public static Figure Of(PictureModel model, Map map) => Figure.Column(
        22,
        Section("Trains", [.. model.Scenario.Routes.Select((_, train) => Train(train, model))]),
        Section("Legend", [.. Entries(model, map).Select(entry => Row(entry.Sample, entry.Meaning))])).Grouped("legend");

    private static Figure Row(Figure sample, string meaning) => Figure.Row(12, Sample(sample), TextStyle.Plain.Write(meaning));

    private static Figure? Section(string heading, Figure[] rows) =>
        rows.Length == 0 ? null : Figure.Column(5, [TextStyle.Heading.Write(heading), .. rows]);

    private static Figure Train(int train, PictureModel model)
    {
        string used = (model.Scenario.Fuel - model.Playback.FuelLeft[train]).ToString("#,0.###", CultureInfo.InvariantCulture);
        string fuel = Wording.Number(model.Scenario.Fuel);
        return Row(Symbols.Train(train), model.Solution is null ? $"has {fuel} fuel" : $"uses {used} of {fuel} fuel");
    }

    private static IEnumerable<(Figure Sample, string Meaning)> Entries(PictureModel model, Map map)
    {
        bool hasStations = map.Rings.Length > 0;
        (bool IsUsed, Figure Sample, string Meaning)[] entries =
        [
            (hasStations, Figure.Centred(18, 18, (svg, centre) => svg.Circle(centre, 8, Symbols.Station)), "station"),
            (model.Scenario.Routes.Count > 0, Symbols.Engine(Palette.Muted), "a train starts here"),
            (hasStations, Figure.Row(4, Symbols.Wagon, Symbols.Arrow), "wagon's destination (value)"),
            (model.Playback.LeftBehind.Count < map.Rings.Length, Symbols.Delivered, "wagon is delivered"),
            (model.Plan.Any(move => move.Wagon is not null), Run(LaneUse.Loaded), "move with a wagon"),
            (model.Plan.Any(move => move.Wagon is null), Run(LaneUse.Empty), "empty move"),
            (
                map.Tracks.Any(track => track.Bundle.Lanes.Any(lane => lane.Use == LaneUse.None)),
                Line(LaneUse.None),
                "connection not used"),
            (map.HandOffs.Length > 0, Symbols.HandOff, "hand-off between trains"),
            (map.Tracks.Any(track => track.IsCurved), CurvedTrack(), "passes without stopping"),
            (map.Rings.Any(ring => ring.IsMoved), Moved(), "station moved off its true spot"),
            (map.Projection.GridUnits is not null, Square(), $"grid of {Wording.Count(map.Projection.GridUnits ?? 0, "unit")}"),
        ];
        return entries.Where(entry => entry.IsUsed).Select(entry => (entry.Sample, entry.Meaning));
    }

    private static Figure Sample(Figure figure) => figure.Padded((SampleWidth - figure.Width) / 2, (RowHeight - figure.Height) / 2);

    private static Figure Line(LaneUse use) =>
        new(SampleWidth, 0, (svg, left) => svg.Line(new Lane(0, use).Paint, left, left + new Point(SampleWidth, 0)));

    private static Figure Run(LaneUse use) => new(SampleWidth, RowHeight, (svg, corner) =>
    {
        Sample(Line(use)).Draw(svg, corner);
        Sample(new MoveBadge(0, use == LaneUse.Loaded, [1]).Pointing(new Point(1, 0))).Draw(svg, corner);
    });

    private static Figure CurvedTrack() => Figure.Centred(SampleWidth, RowHeight, (svg, centre) =>
    {
        svg.Curve(
            Curve.Between(centre + new Point(-SampleWidth / 2, 5), centre + new Point(SampleWidth / 2, 5), -13),
            new Lane(0, LaneUse.None).Paint);
        svg.Circle(centre + new Point(0, 4), 5, Symbols.Station with { Width = 2 });
    });

    private static Figure Moved() => Figure.Centred(SampleWidth, RowHeight, (svg, centre) =>
    {
        Point spot = centre - new Point(18, 0), ring = centre + new Point(18, 0);
        svg.Line(Symbols.DisplacementLine, spot, ring);
        Symbols.TruePosition.DrawAround(svg, spot);
        svg.Circle(ring, 8, Symbols.MovedStation);
    });

    private static Figure Square() =>
        Figure.Centred(16, 16, (svg, centre) => svg.Rectangle(Box.Around(centre, 8), 0, new Paint(Palette.MapBackground, Palette.Border)));
}
