using TrainEmpire.Model;

namespace TrainEmpire;

/// <summary>A puzzle: stations with their wagons, routes with their trains, and fuel. It is immutable and always valid.</summary>
public sealed class Scenario : IEquatable<Scenario>
{
    private readonly Dictionary<string, int> _indexOf;
    private readonly int[] _destinations;
    private readonly BitSet[] _neighbours;

    /// <summary>Takes parts that the reader has checked, with every name spelt as its station declares it.</summary>
    internal Scenario(int fuel, ValueList<Station> stations, ValueList<Route> routes)
    {
        (Fuel, Stations, Routes) = (fuel, stations, routes);
        _indexOf = new Dictionary<string, int>(stations.Count, StringComparer.Ordinal);
        foreach (var station in stations)
        {
            _indexOf.Add(station.Name, _indexOf.Count);
        }

        _destinations = [.. stations.Select(station => IndexOf(station.Destination))];
        _neighbours = new BitSet[routes.Count * stations.Count];
        for (int train = 0; train < routes.Count; train++)
        {
            var neighbours = _neighbours.AsSpan(train * stations.Count, stations.Count);
            foreach (var (from, to) in ConnectionsOf(train))
            {
                (neighbours[from], neighbours[to]) = (neighbours[from].With(to), neighbours[to].With(from));
            }
        }
    }

    /// <summary>The fuel that each train starts with.</summary>
    public int Fuel { get; }

    /// <summary>The stations, each with the wagon that starts there.</summary>
    public IReadOnlyList<Station> Stations { get; }

    /// <summary>The routes. Train 1 runs on the first.</summary>
    public IReadOnlyList<Route> Routes { get; }

    /// <summary>The position before the first move.</summary>
    public Position Start => field ?? Interlocked.CompareExchange(ref field, new Position(this), null) ?? field;

    internal bool IsInsideContestLimits =>
        Stations.Count <= Limits.ContestStations && Routes.Count <= Limits.ContestRoutes && Fuel <= Limits.ContestFuel;

    /// <summary>The station that a move, a route or another station names.</summary>
    /// <exception cref="KeyNotFoundException">No station has that name.</exception>
    public Station this[string name] =>
        IndexOf(name) is >= 0 and int index ? Stations[index] : throw new KeyNotFoundException($"The scenario has no station '{name}'.");

    /// <summary>Whether two scenarios are equal.</summary>
    public static bool operator ==(Scenario? left, Scenario? right) => Equals(left, right);

    /// <summary>Whether two scenarios differ.</summary>
    public static bool operator !=(Scenario? left, Scenario? right) => !Equals(left, right);

    /// <summary>Whether another scenario has the same fuel, stations and routes, in the same order.</summary>
    public bool Equals(Scenario? other) =>
        other is not null && Fuel == other.Fuel && Stations.Equals(other.Stations) && Routes.Equals(other.Routes);

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as Scenario);

    /// <inheritdoc/>
    public override int GetHashCode() => (Fuel, Stations, Routes).GetHashCode();

    /// <summary>A station's index in <see cref="Stations"/>, which is also that of its wagon; −1 if no station has the name.</summary>
    internal int IndexOf(string? name) => name is not null && _indexOf.TryGetValue(name, out int index) ? index : -1;

    internal int DestinationOf(int wagon) => _destinations[wagon];

    internal int StartOf(int train) => IndexOf(Routes[train].Start);

    internal IEnumerable<(int From, int To)> ConnectionsOf(int train) =>
        Routes[train].Connections.Select(connection => (IndexOf(connection.From), IndexOf(connection.To)));

    /// <summary>The stations that a train's route connects with a station.</summary>
    internal BitSet NeighboursOf(int train, int station) => _neighbours[(train * _destinations.Length) + station];

    internal long SquaredDistance(int from, int to) => Stations[from].SquaredDistanceTo(Stations[to]);
}
