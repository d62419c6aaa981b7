namespace TrainEmpire.Model;

/// <summary>A connection in one direction, with its rounded length.</summary>
internal readonly record struct Arc(int From, int To, long Length)
{
    /// <summary>Each connection of a route, in each direction in which its train has the fuel to get there and run it.</summary>
    public static Arc[] WithinReach(Scenario scenario, int train)
    {
        var arcs = new List<Arc>(2 * scenario.Routes[train].Connections.Count);
        foreach (var (from, to) in scenario.ConnectionsOf(train))
        {
            long square = scenario.SquaredDistance(from, to);
            if (square <= (long)scenario.Fuel * scenario.Fuel)
            {
                long length = Model.Length.OfSquare(square);
                arcs.Add(new Arc(from, to, length));
                arcs.Add(new Arc(to, from, length));
            }
        }

        long[] fuelAt = new long[scenario.Stations.Count];
        fuelAt.AsSpan().Fill(-1);
        fuelAt[scenario.StartOf(train)] = Model.Length.OfFuel(scenario.Fuel);
        for (bool improved = true; improved;)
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
