using TrainEmpire;

namespace Levels;

/// <summary>A level as the build solved it. The game ships no .trains file and reads none.</summary>
/// <param name="Par">The best score known, with a plan that earns it and a score that no plan exceeds.</param>
internal sealed record Level(string Name, string Description, Scenario Scenario, Outlook Par)
{
    public static IReadOnlyList<Level> All { get; } =
    [
        .. Scenarios.All.Select(result =>
            new Level(result.Name, "", Convert(result.Map), new Outlook(result.Score, result.Score, [.. result.Plan.Select(move => new Move(move.Train, move.From, move.To, move.Wagon))]))),
    ];

    public string Title => Name;

    public string ParText => Par.IsProven ? $"par {Par.Score}" : $"par {Par.Score} (the best known; no plan exceeds {Par.Bound})";

    private static Scenario Convert(Scenarios.Scenario map) => new(
        map.Stations.Select(station => new Station(station.Name, station.X, station.Y, station.Destination, station.Value)),
        map.Routes.Select(route => new Route(route.Start, route.Connections.Select(connection => new Connection(connection.From, connection.To)))),
        map.Fuel);
}
