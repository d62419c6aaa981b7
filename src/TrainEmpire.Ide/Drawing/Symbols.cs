namespace TrainEmpire.Ide.Drawing;

/// <summary>The signs that the map, the legend and the move list share. They are shapes, so they need no font.</summary>
internal static class Symbols
{
    public static Paint Station { get; } = new(Palette.Paper, Palette.Ink, 2.5);

    public static Paint MovedStation { get; } = Station with { Dashes = "3.5 2.5" };

    /// <summary>From a moved station to its true spot. It is wide, since a track often runs the same way.</summary>
    public static Paint Tether { get; } = new(Stroke: Palette.Tether, Width: 15);

    public static Figure Arrow { get; } = Figure.Centred(12, 8, (svg, centre) =>
    {
        var paint = new Paint(Stroke: Palette.Faint, Width: 1.3);
        svg.Line(paint, Shifted(centre, (-6, 0), (5, 0)));
        svg.Line(paint, Shifted(centre, (1.5, -3.5), (5, 0), (1.5, 3.5)));
    });

    public static Figure Delivered { get; } = Figure.Centred(11, 10, (svg, centre) =>
        svg.Line(new Paint(Stroke: Palette.Scoring, Width: 2), Shifted(centre, (-4.5, 0), (-1.5, 3.5), (4.5, -4))));

    public static Figure HandOff { get; } = Figure.Centred(13, 13, (svg, centre) =>
        svg.Polygon(new Paint(Palette.Ink), Shifted(centre, (0, -6.5), (6.5, 0), (0, 6.5), (-6.5, 0)))).Named("hand-off");

    public static Figure TrueSpot { get; } = Figure.Centred(14, 14, (svg, centre) =>
    {
        var paint = new Paint(Stroke: Palette.Faint, Width: 1.8);
        svg.Line(paint, Shifted(centre, (-6, -6), (6, 6)));
        svg.Line(paint, Shifted(centre, (-6, 6), (6, -6)));
    }).Named("true-spot");

    public static Figure Wagon { get; } = Figure.Centred(15, 12, (svg, centre) =>
    {
        var paint = new Paint(Palette.Faint);
        svg.Polygon(paint, Shifted(centre, (-7.5, -5), (7.5, -5), (6, 2), (-6, 2)));
        svg.Circle(centre + new Point(-3.5, 4), 1.8, paint);
        svg.Circle(centre + new Point(3.5, 4), 1.8, paint);
    });

    /// <summary>An engine in the route's colour, and the train's number.</summary>
    public static Figure Train(int train) => Figure.Row(3, Engine(Palette.Of(train)), Lettering.Strong.Write($"{train + 1}"));

    public static Figure Engine(string colour) => Figure.Centred(20, 16, (svg, centre) =>
    {
        var paint = new Paint(colour);
        svg.Polygon(
            paint,
            Shifted(centre, (-10, -7), (-2, -7), (-2, -3), (3.5, -3), (3, -7), (7, -7), (6.5, -3), (8.5, -3), (10, 4), (-9, 4), (-9, -5)));
        foreach (var wheel in Shifted(centre, (-5.5, 5.5), (0.5, 5.5), (6, 5.5)))
        {
            svg.Circle(wheel, 2.3, paint);
        }
    });

    public static Figure Heading(Point heading, string colour) => Figure.Centred(11, 11, (svg, centre) =>
    {
        Point neck = centre - (heading * 0.5), side = heading.Across * 4;
        svg.Line(new Paint(Stroke: colour, Width: 2), centre - (heading * 5.5), centre);
        svg.Polygon(new Paint(colour), centre + (heading * 5.5), neck + side, neck - side);
    });

    private static Point[] Shifted(Point centre, params (double X, double Y)[] offsets) =>
        [.. offsets.Select(offset => centre + new Point(offset.X, offset.Y))];
}
