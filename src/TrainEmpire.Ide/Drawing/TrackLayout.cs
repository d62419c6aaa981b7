namespace TrainEmpire.Ide.Drawing;

/// <summary>A bundle of lanes, and the line on the map that they follow.</summary>
/// <param name="IsCurved">Whether a station stands in the way of a straight line.</param>
internal sealed record Track(LaneBundle Bundle, Curve CentreLine, bool IsCurved)
{
    /// <summary>A lane's curve. Offsets count from the same side whichever way the track points, so lanes keep their order.</summary>
    public Curve CurveOf(int route) =>
        CentreLine.Beside(Bundle.OffsetOf(route) * ((CentreLine.End - CentreLine.Start).Dot(new Point(3, -1)) < 0 ? -1 : 1));
}

/// <summary>Draws each connection straight, or curves it around the stations at which it does not stop.</summary>
internal sealed class TrackLayout(StationRing[] rings, DensityGrid density)
{
    private const double Clearance = 9;
    private const int BendsEachSide = 14;
    private const double CostOfShortfall = 2000;
    private const double CostOfDensity = 3;
    private const double UsedLaneWeight = 6;
    private const double UnusedLaneWeight = 1;

    /// <summary>Straight tracks are laid first, so that curves can avoid them. Of the curves, those of the plan come first.</summary>
    public Track[] Lay(IEnumerable<LaneBundle> bundles) =>
    [
        .. bundles.OrderBy(IsBlocked).ThenByDescending(bundle => bundle.IsUsed).ThenBy(LengthOf).Select(Lay),
    ];

    private Track Lay(LaneBundle bundle)
    {
        var track = IsBlocked(bundle)
            ? new Track(bundle, BestCurve(bundle), IsCurved: true)
            : new Track(bundle, CurveOf(bundle, 0), IsCurved: false);
        foreach (var lane in bundle.Lanes)
        {
            density.Add(track.CurveOf(lane.Route), lane.IsUsed ? UsedLaneWeight : UnusedLaneWeight);
        }

        return track;
    }

    private Curve BestCurve(LaneBundle bundle)
    {
        double step = Math.Max(7, LengthOf(bundle) / 70);
        var (best, least) = (CurveOf(bundle, 0), double.MaxValue);
        for (double bend = step; bend < (BendsEachSide + 0.5) * step && bend < least; bend += step)
        {
            foreach (var curve in new[] { CurveOf(bundle, -bend), CurveOf(bundle, bend) })
            {
                double cost = bend + (CostOfShortfall * ClearanceShortfall(bundle, curve, 1.5 * Clearance));
                cost += cost < least ? CostOfDensity * density.Along(curve) : 0;
                (best, least) = cost < least ? (curve, cost) : (best, least);
            }
        }

        return best;
    }

    private bool IsBlocked(LaneBundle bundle) => ClearanceShortfall(bundle, CurveOf(bundle, 0), Clearance) > 0;

    /// <summary>The total number of pixels by which a curve comes too near to stations that are not its ends.</summary>
    private double ClearanceShortfall(LaneBundle bundle, Curve curve, double clearance)
    {
        double bend = curve.Control.DistanceToSegment(curve.Start, curve.End) / 2;
        double shortfall = 0;
        for (int station = 0; station < rings.Length; station++)
        {
            var (centre, _, radius) = rings[station];
            double needed = radius + (bundle.Width / 2) + clearance;
            if (!bundle.Joins(station) && centre.DistanceToSegment(curve.Start, curve.End) < needed + bend)
            {
                shortfall += Math.Max(0, needed - curve.DistanceTo(centre));
            }
        }

        return shortfall;
    }

    private double LengthOf(LaneBundle bundle) => rings[bundle.From].Centre.DistanceTo(rings[bundle.To].Centre);

    private Curve CurveOf(LaneBundle bundle, double bend) => Curve.Between(rings[bundle.From].Centre, rings[bundle.To].Centre, bend);
}
