namespace TrainEmpire.Ide.Drawing;

/// <summary>A bundle and the course it takes on the map.</summary>
/// <param name="IsBowed">Whether a station stands in the way of a straight line.</param>
internal sealed record Track(Bundle Bundle, Curve Course, bool IsBowed)
{
    /// <summary>Lanes are counted from the same side whichever way a course runs, so they keep their order through a station.</summary>
    public Curve CourseOf(int route) =>
        Course.Beside(Bundle.OffsetOf(route) * ((Course.End - Course.Start).Dot(new Point(3, -1)) < 0 ? -1 : 1));
}

/// <summary>Lays connections straight, or bows them round the stations at which they do not stop.</summary>
internal sealed class TrackLayout(Stop[] stops, Clutter clutter)
{
    private const double Clearance = 9;
    private const int BendsEachSide = 14;
    private const double CostOfTouching = 2000;
    private const double CostOfClutter = 3;
    private const double RunWeight = 6;
    private const double IdleWeight = 1;

    /// <summary>Straight tracks have no choice, so they go first. Then those of the plan get the best bows.</summary>
    public Track[] Lay(IEnumerable<Bundle> bundles) =>
    [
        .. bundles.OrderBy(IsBlocked).ThenByDescending(bundle => bundle.IsRun).ThenBy(LengthOf).Select(Lay),
    ];

    private Track Lay(Bundle bundle)
    {
        var track = IsBlocked(bundle)
            ? new Track(bundle, BestBow(bundle), IsBowed: true)
            : new Track(bundle, CourseOf(bundle, 0), IsBowed: false);
        foreach (var lane in bundle.Lanes)
        {
            clutter.Add(track.CourseOf(lane.Route), lane.Traffic == Traffic.None ? IdleWeight : RunWeight);
        }

        return track;
    }

    private Curve BestBow(Bundle bundle)
    {
        double step = Math.Max(7, LengthOf(bundle) / 70);
        var (best, least) = (CourseOf(bundle, 0), double.MaxValue);
        for (double bend = step; bend < (BendsEachSide + 0.5) * step && bend < least; bend += step)
        {
            foreach (var course in new[] { CourseOf(bundle, -bend), CourseOf(bundle, bend) })
            {
                double cost = bend + (CostOfTouching * Intrusion(bundle, course, 1.5 * Clearance));
                cost += cost < least ? CostOfClutter * clutter.Along(course) : 0;
                (best, least) = cost < least ? (course, cost) : (best, least);
            }
        }

        return best;
    }

    private bool IsBlocked(Bundle bundle) => Intrusion(bundle, CourseOf(bundle, 0), Clearance) > 0;

    /// <summary>By how many pixels in all a course comes too near to other stations.</summary>
    private double Intrusion(Bundle bundle, Curve course, double clearance)
    {
        double bend = course.Control.DistanceToSegment(course.Start, course.End) / 2;
        double intrusion = 0;
        for (int station = 0; station < stops.Length; station++)
        {
            var (centre, _, radius) = stops[station];
            double needed = radius + (bundle.Width / 2) + clearance;
            if (!bundle.Joins(station) && centre.DistanceToSegment(course.Start, course.End) < needed + bend)
            {
                intrusion += Math.Max(0, needed - course.DistanceTo(centre));
            }
        }

        return intrusion;
    }

    private double LengthOf(Bundle bundle) => stops[bundle.From].Centre.DistanceTo(stops[bundle.To].Centre);

    private Curve CourseOf(Bundle bundle, double bend) => Curve.Between(stops[bundle.From].Centre, stops[bundle.To].Centre, bend);
}
