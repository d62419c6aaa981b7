namespace TrainEmpire.Generators.Inputs;

/// <summary>Which members the class has. Users add their own to it, so a newer one comes only under a setting.</summary>
internal readonly record struct ClassMembers(bool HasBounds)
{
    public IEnumerable<string> Names =>
    [
        "Score", "Plan", "All", "Move", "Result", "Stored",
        .. HasBounds ? ["Bound"] : Array.Empty<string>(),
    ];
}
