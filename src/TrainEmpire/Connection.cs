namespace TrainEmpire;

/// <summary>Straight track between two stations, which a train may run either way.</summary>
/// <param name="From">The name of the station at one end.</param>
/// <param name="To">The name of the station at the other end.</param>
public readonly record struct Connection(string From, string To)
{
    /// <summary>The connection as a .trains file has it, such as "A-B".</summary>
    public override string ToString() => $"{From}-{To}";
}
