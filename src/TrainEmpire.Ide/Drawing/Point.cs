namespace TrainEmpire.Ide.Drawing;

/// <summary>A place or a direction in the picture, in pixels, with y pointing down.</summary>
/// <remarks>The layout avoids sines and logarithms, whose rounding differs between machines and would change the SVG's bytes.</remarks>
internal readonly record struct Point(double X, double Y)
{
    public double Length => Math.Sqrt(Dot(this));

    public Point Unit => Length > 0 ? this * (1 / Length) : default;

    /// <summary>This direction after a quarter turn.</summary>
    public Point Perpendicular => new(-Y, X);

    public static Point operator +(Point a, Point b) => new(a.X + b.X, a.Y + b.Y);

    public static Point operator -(Point a, Point b) => new(a.X - b.X, a.Y - b.Y);

    public static Point operator *(Point a, double factor) => new(a.X * factor, a.Y * factor);

    /// <summary>Unit vectors around the circle, <paramref name="perOctant"/> for each eighth of it. The first points right.</summary>
    public static IEnumerable<Point> Directions(int perOctant) =>
        from step in Enumerable.Range(0, 2 * perOctant)
        let first = new Point(perOctant, step <= perOctant ? -step : step - perOctant).Unit
        from direction in new[] { first, first * -1, first.Perpendicular * -1, first.Perpendicular }
        select direction;

    public double Dot(Point other) => (X * other.X) + (Y * other.Y);

    public double DistanceTo(Point other) => (this - other).Length;

    public Point Lerp(Point other, double t) => this + ((other - this) * t);

    public double DistanceToSegment(Point from, Point to)
    {
        var along = to - from;
        return DistanceTo(from == to ? from : from.Lerp(to, Math.Clamp((this - from).Dot(along) / along.Dot(along), 0, 1)));
    }
}
