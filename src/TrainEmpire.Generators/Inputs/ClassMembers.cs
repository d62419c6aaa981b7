namespace TrainEmpire.Generators.Inputs;

/// <summary>
/// Which members the generated class has. Users add members of their own to that class, so <c>Bound</c> and <c>Map</c> are
/// generated only when a setting asks for them.
/// </summary>
internal readonly record struct ClassMembers(bool HasBounds, bool HasMaps)
{
    /// <summary>A catalog is a nested class with a member for each scenario.</summary>
    public static readonly string[] Catalogs = ["Score", "Plan", "Bound", "Map"];

    public IEnumerable<string> Names =>
    [
        "All", "Move", "Result", "Stored",
        .. HasMaps ? ["Scenario", "Station", "Route", "Connection"] : Array.Empty<string>(),
        "Score", "Plan",
        .. HasBounds ? ["Bound"] : Array.Empty<string>(),
        .. HasMaps ? ["Map"] : Array.Empty<string>(),
    ];

    /// <summary>
    /// Adapts the parts of a name under <c>Score</c> to a catalog. C# forbids a member with the name of its class, so the map of
    /// <c>map.trains</c> is <c>Map.Map_</c>. A sibling that is already called <c>Map_</c> then becomes <c>Map__</c>, and so on.
    /// Under <c>Score</c> and <c>Plan</c> the names fit as they are.
    /// </summary>
    public static string[] NamesIn(string catalog, IEnumerable<string> names)
    {
        string[] adapted = [.. names];
        string? outer = catalog is "Score" or "Plan" ? null : catalog;
        for (int i = 0; i < adapted.Length && outer is not null && adapted[i] == outer.PadRight(adapted[i].Length, '_'); i++)
        {
            outer = adapted[i] += "_";
        }

        return adapted;
    }
}
