namespace TrainEmpire.Ide.Drawing;

/// <summary>The ring that stands for a station.</summary>
/// <param name="TruePosition">Where the station would be if it had not been moved aside.</param>
internal sealed record StationRing(Point Centre, Point TruePosition, double Radius)
{
    public bool IsMoved => Centre != TruePosition;

    public Box Box => Box.Around(Centre, Radius + 1.5);
}

/// <summary>Puts each station at its true position, or at the nearest free one if it would be too close to another station.</summary>
internal static class StationLayout
{
    /// <summary>The least distance between two stations: room for two rings and a move between them.</summary>
    public const double Gap = 96;

    // A moved station gets a wider gap, because the line to its true position takes room that labels would otherwise have.
    private const double MovedGap = 150;
    private const double SmallestRadius = 11;
    private const double SearchStep = 26;

    /// <param name="spacing">The factor by which to widen the gap around a moved station.</param>
    public static StationRing[] Of(Scenario scenario, Projection projection, IReadOnlyList<LaneBundle> bundles, double spacing)
    {
        Point[] spots = [.. scenario.Stations.Select(projection.Of)];
        var centres = new Point?[spots.Length];
        foreach (var (station, spot) in spots.Index())
        {
            centres[station] = IsFree(spot, Gap, centres) ? spot : null;
        }

        foreach (var (station, spot) in spots.Index().Where(station => centres[station.Index] is null))
        {
            // A station moves away from its nearest neighbour if it can, so that it stays on the correct side of it.
            var outwards = spot - centres.OfType<Point>().MinBy(spot.DistanceTo);
            centres[station] = Candidates(spot, outwards.Unit).First(
                centre => IsFree(centre, MovedGap * spacing, centres) && spots.All(other => other.DistanceTo(centre) >= Gap / 2));
        }

        return [.. spots.Select((spot, station) => new StationRing(centres[station] ?? spot, spot, RadiusOf(station, bundles)))];
    }

    private static bool IsFree(Point centre, double gap, Point?[] taken) =>
        taken.All(other => other is null || other.Value.DistanceTo(centre) >= gap);

    private static IEnumerable<Point> Candidates(Point spot, Point outwards)
    {
        Point[] directions = [.. Point.Directions(6).OrderByDescending(outwards.Dot)];
        for (double radius = SearchStep; ; radius += SearchStep)
        {
            foreach (var direction in directions)
            {
                yield return spot + (direction * radius);
            }
        }
    }

    /// <summary>A ring is wide enough to cover the ends of all the lanes of its widest bundle.</summary>
    private static double RadiusOf(int station, IReadOnlyList<LaneBundle> bundles) =>
        bundles.Where(bundle => bundle.Joins(station)).Select(bundle => (bundle.Width / 2) + 3).Append(SmallestRadius).Max();
}
