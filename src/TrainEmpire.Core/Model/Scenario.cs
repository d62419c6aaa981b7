namespace TrainEmpire.Core.Model;

/// <summary>A checked puzzle. It holds no positions in a file, so moving its text leaves it equal.</summary>
internal sealed record Scenario(int Fuel, ValueList<Station> Stations, ValueList<Route> Routes)
{
    public bool IsInsideContestLimits =>
        Stations.Count <= Limits.ContestStations && Routes.Count <= Limits.ContestRoutes && Fuel <= Limits.ContestFuel;

    /// <summary>What the wagons that start at their destinations score.</summary>
    public int ValueAlreadyHome => Stations.Where((station, index) => station.Destination == index).Sum(station => station.Value);
}

/// <summary>A station and the wagon that starts there. Both go by the station's index.</summary>
internal sealed record Station(string Name, int X, int Y, int Destination, int Value)
{
    public long SquaredDistanceTo(Station other)
    {
        long dx = (long)X - other.X, dy = (long)Y - other.Y;
        return (dx * dx) + (dy * dy);
    }
}

/// <summary>The track of one train, and the station where it starts.</summary>
internal sealed record Route(int Start, ValueList<Connection> Connections);

internal readonly record struct Connection(int From, int To);
