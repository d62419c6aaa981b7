namespace TrainEmpire.Ide.Drawing;

/// <summary>A place or a direction in the picture, in pixels, with y pointing down.</summary>
/// <remarks>Layout uses no sine or logarithm: only arithmetic and square roots are rounded alike on every machine.</remarks>
internal readonly record struct Point(double X, double Y)
{
    public double Length => Math.Sqrt(Dot(this));

    public Point Unit => Length > 0 ? this * (1 / Length) : default;

    /// <summary>This direction after a quarter turn.</summary>
    public Point Across => new(-Y, X);

    public static Point operator +(Point a, Point b) => new(a.X + b.X, a.Y + b.Y);

    public static Point operator -(Point a, Point b) => new(a.X - b.X, a.Y - b.Y);

    public static Point operator *(Point a, double factor) => new(a.X * factor, a.Y * factor);

    /// <summary>Directions all round, eight times as many as <paramref name="fineness"/>, starting to the right.</summary>
    public static IEnumerable<Point> Compass(int fineness) =>
        from step in Enumerable.Range(0, 2 * fineness)
        let first = new Point(fineness, step <= fineness ? -step : step - fineness).Unit
        from direction in new[] { first, first * -1, first.Across * -1, first.Across }
        select direction;

    public double Dot(Point other) => (X * other.X) + (Y * other.Y);

    public double DistanceTo(Point other) => (this - other).Length;

    public Point Towards(Point other, double share) => this + ((other - this) * share);

    public double DistanceToSegment(Point from, Point to)
    {
        var along = to - from;
        return DistanceTo(from == to ? from : from.Towards(to, Math.Clamp((this - from).Dot(along) / along.Dot(along), 0, 1)));
    }
}
