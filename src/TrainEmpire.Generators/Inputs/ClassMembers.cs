namespace TrainEmpire.Generators.Inputs;

/// <summary>Which members the class has. Users add their own to it, so a newer one comes only under a setting.</summary>
internal readonly record struct ClassMembers(bool HasBounds, bool HasMaps)
{
    /// <summary>The classes that have a member for each scenario.</summary>
    public IEnumerable<string> Catalogs =>
    [
        "Score", "Plan",
        .. HasBounds ? ["Bound"] : Array.Empty<string>(),
        .. HasMaps ? ["Map"] : Array.Empty<string>(),
    ];

    public IEnumerable<string> Names =>
    [
        "All", "Move", "Result", "Stored",
        .. HasMaps ? ["Scenario", "Station", "Route", "Connection"] : Array.Empty<string>(),
        .. Catalogs,
    ];

    /// <summary>
    /// A file's name already differs from Score and Plan. It differs from the newer catalogs only there, and stays unique.
    /// </summary>
    public static string NameIn(string catalog, string fileName) =>
        catalog is not ("Score" or "Plan") && fileName.TrimEnd('_') == catalog ? fileName + "_" : fileName;
}
