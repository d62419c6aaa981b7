namespace TrainEmpire.Ide.Drawing;

/// <summary>The symbols that the map, the legend and the move list share. They are shapes, so they need no font.</summary>
internal static class Symbols
{
    public static Paint Station { get; } = new(Palette.Background, Palette.Foreground, 2.5);

    public static Paint MovedStation { get; } = Station with { Dashes = "3.5 2.5" };

    /// <summary>The line from a moved station to its true position. It is wide, so that it still shows under a track.</summary>
    public static Paint DisplacementLine { get; } = new(Stroke: Palette.DisplacementLine, Width: 15);

    public static Figure Arrow { get; } = Figure.Centred(12, 8, (svg, centre) =>
    {
        var paint = new Paint(Stroke: Palette.Muted, Width: 1.3);
        svg.Line(paint, Shifted(centre, (-6, 0), (5, 0)));
        svg.Line(paint, Shifted(centre, (1.5, -3.5), (5, 0), (1.5, 3.5)));
    });

    public static Figure Delivered { get; } = Figure.Centred(11, 10, (svg, centre) =>
        svg.Line(new Paint(Stroke: Palette.Success, Width: 2), Shifted(centre, (-4.5, 0), (-1.5, 3.5), (4.5, -4))));

    public static Figure HandOff { get; } = Figure.Centred(13, 13, (svg, centre) =>
        svg.Polygon(new Paint(Palette.Foreground), Shifted(centre, (0, -6.5), (6.5, 0), (0, 6.5), (-6.5, 0)))).Grouped("hand-off");

    public static Figure TruePosition { get; } = Figure.Centred(14, 14, (svg, centre) =>
    {
        var paint = new Paint(Stroke: Palette.Muted, Width: 1.8);
        svg.Line(paint, Shifted(centre, (-6, -6), (6, 6)));
        svg.Line(paint, Shifted(centre, (-6, 6), (6, -6)));
    }).Grouped("true-spot");

    public static Figure Wagon { get; } = Figure.Centred(15, 12, (svg, centre) =>
    {
        var paint = new Paint(Palette.Muted);
        svg.Polygon(paint, Shifted(centre, (-7.5, -5), (7.5, -5), (6, 2), (-6, 2)));
        svg.Circle(centre + new Point(-3.5, 4), 1.8, paint);
        svg.Circle(centre + new Point(3.5, 4), 1.8, paint);
    });

    /// <summary>An engine in the route's colour, and the train's number.</summary>
    public static Figure Train(int train) => Figure.Row(3, Engine(Palette.Of(train)), TextStyle.Strong.Write($"{train + 1}"));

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
        Point neck = centre - (heading * 0.5), side = heading.Perpendicular * 4;
        svg.Line(new Paint(Stroke: colour, Width: 2), centre - (heading * 5.5), centre);
        svg.Polygon(new Paint(colour), centre + (heading * 5.5), neck + side, neck - side);
    });

    private static Point[] Shifted(Point centre, params (double X, double Y)[] offsets) =>
        [.. offsets.Select(offset => centre + new Point(offset.X, offset.Y))];
}
