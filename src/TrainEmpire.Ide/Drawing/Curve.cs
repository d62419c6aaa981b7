namespace TrainEmpire.Ide.Drawing;

/// <summary>A quadratic Bézier curve. A share of 0 is its start, and a share of 1 its end.</summary>
internal readonly record struct Curve(Point Start, Point Control, Point End)
{
    private const int Segments = 24;

    /// <summary>A curve whose middle lies <paramref name="bend"/> pixels beside the straight line.</summary>
    public static Curve Between(Point start, Point end, double bend = 0) =>
        new(start, start.Towards(end, 0.5) + ((end - start).Unit.Across * (2 * bend)), end);

    public Point At(double share) => Blend(share, share);

    public Point HeadingAt(double share) => (Control - Start).Towards(End - Control, share).Unit;

    public Curve Part(double from, double to) => new(At(from), Blend(from, to), At(to));

    /// <summary>The curve that runs alongside this one.</summary>
    public Curve Beside(double offset)
    {
        Point first = HeadingAt(0).Across, middle = HeadingAt(0.5).Across, last = HeadingAt(1).Across;
        return new Curve(Start + (first * offset), Control + (middle * (offset / middle.Dot(first))), End + (last * offset));
    }

    /// <summary>Shares from end to end, about <paramref name="spacing"/> pixels apart.</summary>
    public IEnumerable<double> Shares(double spacing)
    {
        int count = 1 + (int)((Start.DistanceTo(Control) + Control.DistanceTo(End)) / spacing);
        return Enumerable.Range(0, count + 1).Select(step => (double)step / count);
    }

    public IEnumerable<Point> Points(double spacing) => Shares(spacing).Select(At);

    public double DistanceTo(Point point)
    {
        double nearest = double.MaxValue;
        var from = Start;
        for (int segment = 1; segment <= Segments; segment++)
        {
            var to = At((double)segment / Segments);
            nearest = Math.Min(nearest, point.DistanceToSegment(from, to));
            from = to;
        }

        return nearest;
    }

    private Point Blend(double first, double second) => Start.Towards(Control, first).Towards(Control.Towards(End, first), second);
}
