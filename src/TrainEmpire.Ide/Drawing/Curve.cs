namespace TrainEmpire.Ide.Drawing;

/// <summary>A quadratic Bézier curve. The parameter t runs from 0 at its start to 1 at its end.</summary>
internal readonly record struct Curve(Point Start, Point Control, Point End)
{
    private const int Segments = 24;

    /// <summary>A curve whose middle lies <paramref name="bend"/> pixels beside the straight line.</summary>
    public static Curve Between(Point start, Point end, double bend = 0) =>
        new(start, start.Lerp(end, 0.5) + ((end - start).Unit.Perpendicular * (2 * bend)), end);

    public Point At(double t) => Blossom(t, t);

    public Point HeadingAt(double t) => (Control - Start).Lerp(End - Control, t).Unit;

    public Curve Part(double from, double to) => new(At(from), Blossom(from, to), At(to));

    /// <summary>A curve that runs parallel to this one, <paramref name="offset"/> pixels to its side.</summary>
    public Curve Beside(double offset)
    {
        Point first = HeadingAt(0).Perpendicular, middle = HeadingAt(0.5).Perpendicular, last = HeadingAt(1).Perpendicular;
        return new Curve(Start + (first * offset), Control + (middle * (offset / middle.Dot(first))), End + (last * offset));
    }

    /// <summary>Values of t from 0 to 1 whose points are about <paramref name="spacing"/> pixels apart.</summary>
    public IEnumerable<double> Parameters(double spacing)
    {
        int count = 1 + (int)((Start.DistanceTo(Control) + Control.DistanceTo(End)) / spacing);
        return Enumerable.Range(0, count + 1).Select(step => (double)step / count);
    }

    public IEnumerable<Point> Points(double spacing) => Parameters(spacing).Select(At);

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

    /// <summary>The curve's polar form. Equal arguments give a point of the curve, and others the control point of a part.</summary>
    private Point Blossom(double first, double second) => Start.Lerp(Control, first).Lerp(Control.Lerp(End, first), second);
}
