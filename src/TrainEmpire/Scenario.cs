using System.Diagnostics.CodeAnalysis;
using TrainEmpire.Analysis;
using TrainEmpire.Model;

namespace TrainEmpire;

/// <summary>A puzzle: stations with their wagons, routes with their trains, and fuel. It is immutable and always valid.</summary>
public sealed class Scenario : IEquatable<Scenario>
{
    private readonly Dictionary<string, int> _indexOf;
    private readonly int[] _destinations;
    private readonly BitSet[] _neighbours;

    /// <summary>Makes a scenario from its parts, which are checked as those in a .trains file are.</summary>
    /// <param name="stations">From 1 to 32 stations.</param>
    /// <param name="routes">At most 8 routes, one for each train.</param>
    /// <param name="fuel">The fuel that each train starts with.</param>
    /// <param name="name">What stands between the brackets above the scenario in a file, or nothing.</param>
    /// <param name="description">Any text. Its line ends become line feeds, and white space before them is dropped.</param>
    /// <exception cref="ArgumentException">The parts break a rule or pass a limit. The message says which.</exception>
    public Scenario(IEnumerable<Station> stations, IEnumerable<Route> routes, int fuel, string name = "", string description = "")
        : this(ScenarioText.Check(stations, routes, fuel, name, description))
    {
    }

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

    private Scenario(Scenario other) => (Fuel, Stations, Routes, Name, Description, _indexOf, _destinations, _neighbours) =
        (other.Fuel, other.Stations, other.Routes, other.Name, other.Description, other._indexOf, other._destinations, other._neighbours);

    /// <summary>The name between the brackets above the scenario, or an empty string.</summary>
    public string Name { get; private init; } = "";

    /// <summary>The text of the <c>##</c> lines above the scenario, joined by line feeds, or an empty string.</summary>
    public string Description { get; private init; } = "";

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

    /// <summary>Reads the one scenario in the text of a .trains file.</summary>
    /// <exception cref="FormatException">The text has errors, which the message lists, or it has no scenario or several.</exception>
    public static Scenario Parse(string text) => ParseAll(text) switch
    {
        { Count: 1 } scenarios => scenarios[0],
        { Count: 0 } => throw new FormatException("The text holds no scenario."),
        { Count: var count } => throw new FormatException(FormattableString.Invariant($"The text holds {count} scenarios; use ParseAll.")),
    };

    /// <summary>Reads all the scenarios in the text of a .trains file.</summary>
    /// <exception cref="FormatException">The text has errors. The message lists them, each with its line and column.</exception>
    public static IReadOnlyList<Scenario> ParseAll(string text) =>
        ScenarioText.Read(text ?? throw new ArgumentNullException(nameof(text)), out var errors) ?? throw ScenarioText.Unreadable(errors);

    /// <summary>Reads the one scenario in a text, where <see cref="Parse"/> would not throw.</summary>
    /// <returns>Whether the text has exactly one scenario, and no error.</returns>
    public static bool TryParse([NotNullWhen(true)] string? text, [NotNullWhen(true)] out Scenario? scenario)
    {
        scenario = text is not null && ScenarioText.Read(text, out _) is { Count: 1 } scenarios ? scenarios[0] : null;
        return scenario is not null;
    }

    /// <summary>Whether another scenario has the same name, description and fuel, and the same stations and routes in the same order.</summary>
    public bool Equals(Scenario? other) =>
        other is not null && (Name, Description, Fuel) == (other.Name, other.Description, other.Fuel)
        && Stations.Equals(other.Stations) && Routes.Equals(other.Routes);

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as Scenario);

    /// <inheritdoc/>
    public override int GetHashCode() => (Fuel, Stations, Routes).GetHashCode();

    /// <summary>The scenario as the text of a .trains file. <see cref="Parse"/> reads it back as an equal scenario.</summary>
    public override string ToString() => ScenarioText.Write(Stations, Routes, Fuel, Name, Description);

    /// <summary>The reader leaves names out of its scenarios, so that a rename does not cost a new search. This puts them in.</summary>
    internal Scenario With(string name, string description) => new(this) { Name = name, Description = description };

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
