namespace TrainEmpire.Ide.Drawing;

/// <summary>Turns coordinates into pixels, with one scale for both axes and y pointing up.</summary>
internal sealed class Projection
{
    private const double SmallestSide = 380;
    private const double UsualSide = 1000;
    private const double LargestSide = 3200;
    private const double LargestArea = 1400 * 1400;
    private const double SidePerStation = 130;
    private const double PreferredGap = 200;
    private const double SmallestSquare = 60;

    private readonly long _left;
    private readonly long _top;
    private readonly double _scale = 1;

    /// <param name="spacing">The factor by which to widen the gaps between stations, as far as the largest map size allows.</param>
    public Projection(IReadOnlyList<Station> stations, double spacing)
    {
        if (stations.Count == 0)
        {
            return;
        }

        (_left, _top) = (stations.Min(station => station.X), stations.Max(station => station.Y));
        double width = stations.Max(station => station.X) - _left, height = _top - stations.Min(station => station.Y);
        double side = Math.Max(width, height);
        if (side == 0)
        {
            return;
        }

        // The scale gives the two closest stations the preferred gap. Pairs that are too close even at the largest scale are ignored,
        // because StationLayout moves those apart.
        double largestSide = Math.Clamp(SidePerStation * stations.Count, UsualSide, LargestSide);
        double largest = Math.Min(largestSide / side, spacing * Math.Sqrt(LargestArea / (width * height)));
        double closest = stations
            .SelectMany(station => stations.Select(other => Math.Sqrt(station.SquaredDistanceTo(other))))
            .Where(distance => distance * largest >= StationLayout.Gap)
            .Min();
        _scale = Math.Clamp(PreferredGap * spacing / closest, SmallestSide / side, largest);
        GridUnits = RoundNumbers().First(units => units * _scale >= SmallestSquare);
    }

    /// <summary>The side of a grid square in the scenario's units; null if there is no distance to measure.</summary>
    public long? GridUnits { get; }

    public Point Of(Station station) => Of(station.X, station.Y);

    /// <summary>The grid lines that cross an area. They lie on round coordinates.</summary>
    public IEnumerable<(Point From, Point To)> GridLines(Box area)
    {
        if (GridUnits is not { } units)
        {
            return [];
        }

        var crossing = Of(_left / units * units, _top / units * units);
        return Steps(crossing.X, area.Left, area.Right, units * _scale).Select(x => (new Point(x, area.Top), new Point(x, area.Bottom)))
            .Concat(
                Steps(crossing.Y, area.Top, area.Bottom, units * _scale).Select(y => (new Point(area.Left, y), new Point(area.Right, y))));
    }

    private static IEnumerable<double> Steps(double through, double from, double to, double step)
    {
        for (double at = through + (Math.Ceiling((from - through) / step) * step); at < to; at += step)
        {
            yield return at;
        }
    }

    private static IEnumerable<long> RoundNumbers()
    {
        for (long power = 1; ; power *= 10)
        {
            yield return power;
            yield return 2 * power;
            yield return 5 * power;
        }
    }

    private Point Of(long x, long y) => new Point(x - _left, _top - y) * _scale;
}
