namespace TrainEmpire.Model;

/// <summary>A connection in one direction.</summary>
/// <param name="Length">Its length, rounded down.</param>
internal readonly record struct Arc(int From, int To, long Length)
{
    /// <summary>Each connection of a train's route, in each direction in which the train has the fuel to get there and run it.</summary>
    /// <param name="roundingUnit">What the lengths are rounded down to a multiple of.</param>
    public static Arc[] WithinReach(Scenario scenario, int train, int start, long fuel, long roundingUnit = 1)
    {
        var arcs = new List<Arc>(2 * scenario.Routes[train].Connections.Count);
        foreach (var (from, to) in scenario.ConnectionsOf(train))
        {
            long square = scenario.SquaredDistance(from, to);
            if (square <= (long)scenario.Fuel * scenario.Fuel)
            {
                long length = Model.Length.OfSquare(square) / roundingUnit * roundingUnit;
                arcs.Add(new Arc(from, to, length));
                arcs.Add(new Arc(to, from, length));
            }
        }

        // Bellman and Ford's algorithm: a shortest path has fewer arcs than there are stations, and each round settles one more.
        long[] fuelAt = new long[scenario.Stations.Count];
        fuelAt.AsSpan().Fill(-1);
        fuelAt[start] = fuel;
        for (var (round, improved) = (0, true); improved && round < fuelAt.Length; round++)
        {
            improved = false;
            foreach (var arc in arcs)
            {
                improved |= fuelAt[arc.From] - arc.Length > fuelAt[arc.To];
                fuelAt[arc.To] = Math.Max(fuelAt[arc.To], fuelAt[arc.From] - arc.Length);
            }
        }

        arcs.RemoveAll(arc => fuelAt[arc.From] < arc.Length);
        return [.. arcs];
    }
}
