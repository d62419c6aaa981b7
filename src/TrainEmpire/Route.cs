namespace TrainEmpire;

/// <summary>The track of one train, and the station where the train starts.</summary>
public sealed record Route
{
    /// <summary>Makes a route. The scenario that takes it checks it.</summary>
    /// <param name="start">The name of the station where the train starts.</param>
    /// <param name="connections">The connections that the train may run. They are copied.</param>
    public Route(string start, params IEnumerable<Connection> connections)
    {
        Start = start ?? throw new ArgumentNullException(nameof(start));
        Connections = (connections ?? throw new ArgumentNullException(nameof(connections))).ToValueList();
    }

    /// <summary>The name of the station where the train starts.</summary>
    public string Start { get; }

    /// <summary>The connections that the train may run.</summary>
    public IReadOnlyList<Connection> Connections { get; }

    /// <summary>The route as a line of a .trains file, such as "A A-B B-E".</summary>
    public override string ToString() => Start + string.Concat(Connections.Select(connection => $" {connection}"));
}
