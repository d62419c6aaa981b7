using TrainEmpire;

namespace Levels;

/// <summary>A level as the build gave it. The game ships no .trains file and reads none.</summary>
/// <param name="Name">The folder and the file, such as "World1.Level2".</param>
/// <param name="Par">The best score known, with a plan that earns it and a score that no plan exceeds.</param>
internal sealed record Level(string Name, string Description, Scenario Scenario, Outlook Par)
{
    // The generated map and moves convert to the library's types.
    public static IReadOnlyList<Level> All { get; } =
    [
        .. Scenarios.All.Select(result =>
            new Level(result.Name, result.Description, result.Map, new Outlook(result.Score, result.Bound, [.. result.Plan]))),
    ];

    public string Title => Description.Split('\n')[0];

    public string ParText => Par.IsProven ? $"par {Par.Score}" : $"par {Par.Score}, the best known; no plan exceeds {Par.Bound}";
}
