namespace TrainEmpire.Ide.Drawing;

/// <summary>The ring that stands for a station.</summary>
/// <param name="TrueSpot">Where the station would be if it had not been moved aside.</param>
internal sealed record Stop(Point Centre, Point TrueSpot, double Radius)
{
    public bool IsMoved => Centre != TrueSpot;

    public Box Box => Box.Around(Centre, Radius + 1.5);
}

/// <summary>Puts each station on its true spot, or on the nearest free one if that is too close to another.</summary>
internal static class StationLayout
{
    /// <summary>The least distance between two stations: room for two rings and a move between them.</summary>
    public const double Gap = 96;

    // A crowd has tethers among its labels, so it gets more room.
    private const double MovedGap = 150;
    private const double SmallestRadius = 11;
    private const double SearchStep = 26;

    /// <param name="room">By how much to widen the gaps in a crowd.</param>
    public static Stop[] Of(Scenario scenario, Projection projection, IReadOnlyList<Bundle> bundles, double room)
    {
        Point[] spots = [.. scenario.Stations.Select(projection.Of)];
        var centres = new Point?[spots.Length];
        foreach (var (station, spot) in spots.Index())
        {
            centres[station] = IsFree(spot, Gap, centres) ? spot : null;
        }

        foreach (var (station, spot) in spots.Index().Where(station => centres[station.Index] is null))
        {
            // Leaving the crowd on its own side keeps a hint of the crowd's true shape.
            var outwards = spot - centres.OfType<Point>().MinBy(spot.DistanceTo);
            centres[station] = Rings(spot, outwards.Unit).First(
                centre => IsFree(centre, MovedGap * room, centres) && spots.All(other => other.DistanceTo(centre) >= Gap / 2));
        }

        return [.. spots.Select((spot, station) => new Stop(centres[station] ?? spot, spot, RadiusOf(station, bundles)))];
    }

    private static bool IsFree(Point centre, double gap, Point?[] taken) =>
        taken.All(other => other is null || other.Value.DistanceTo(centre) >= gap);

    private static IEnumerable<Point> Rings(Point spot, Point outwards)
    {
        Point[] directions = [.. Point.Compass(6).OrderByDescending(outwards.Dot)];
        for (double radius = SearchStep; ; radius += SearchStep)
        {
            foreach (var direction in directions)
            {
                yield return spot + (direction * radius);
            }
        }
    }

    /// <summary>A ring takes in all the lanes of its widest bundle.</summary>
    private static double RadiusOf(int station, IReadOnlyList<Bundle> bundles) =>
        bundles.Where(bundle => bundle.Joins(station)).Select(bundle => (bundle.Width / 2) + 3).Append(SmallestRadius).Max();
}
