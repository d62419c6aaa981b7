using TrainEmpire.Diagnostics;
using TrainEmpire.Ide.Drawing;
using TrainEmpire.Plans;

namespace TrainEmpire.Ide.View;

/// <summary>
/// The data that the view shows, ready to be sent as JSON; Page/model.d.ts declares the same shape for the scripts. Stations,
/// wagons and trains are referred to by index, from 0. Every position of the plan is here, so the scripts need none of the rules.
/// </summary>
/// <param name="Solution">Null for the map alone.</param>
/// <param name="Positions">The start, and then the position after each move.</param>
internal sealed record ScenarioView(
    string Name, string Description, int Fuel, StationView[] Stations, RouteView[] Routes, SolutionView? Solution, PositionView[] Positions)
{
    /// <summary>Whether the solution is missing only because its search still runs.</summary>
    public bool IsSearching { get; init; }

    public static ScenarioView Of(string name, string description, Scenario scenario, Solution? solution)
    {
        var playback = new Playback(scenario, solution?.Plan ?? []);
        string[] labels = ShortNames.Of(scenario.Stations);
        return new ScenarioView(
            Shown(name),
            string.Join('\n', description.Replace('\t', ' ').Split('\n').Select(Wording.Printable)),
            scenario.Fuel,
            [.. scenario.Stations.Select(StationOf)],
            [.. scenario.Routes.Select((_, train) => RouteView.Of(scenario, train))],
            solution is null ? null : new SolutionView(solution.Score, solution.Bound, [.. playback.Moves.Select(MoveView.Of)]),
            [.. playback.Positions.Select(PositionView.Of)]);

        StationView StationOf(Station station, int index) =>
            new(Shown(station.Name), labels[index], station.X, station.Y, scenario.DestinationOf(index), station.Value);
    }

    private static string Shown(string name) => Wording.Printable(Wording.Shortened(name));
}

/// <param name="Label">The name, shortened to fit on a map and still unlike that of any other station.</param>
internal sealed record StationView(string Name, string Label, int X, int Y, int Destination, int Value);

/// <param name="Connections">Each connection once, with the lower index first.</param>
internal sealed record RouteView(ConnectionView[] Connections)
{
    public static RouteView Of(Scenario scenario, int train) => new(
    [
        .. scenario.ConnectionsOf(train).Select(ends => new ConnectionView(Math.Min(ends.From, ends.To), Math.Max(ends.From, ends.To))).Distinct(),
    ]);
}

internal sealed record ConnectionView(int From, int To);

internal sealed record SolutionView(int Score, int Bound, MoveView[] Moves);

/// <param name="Points">The wagon's value if the move delivers it, and otherwise null.</param>
/// <param name="TakenOverFrom">The other train that left the wagon here, if the move begins with a hand-off.</param>
internal sealed record MoveView(int Train, int From, int To, int? Wagon, int? Points, int? TakenOverFrom)
{
    public static MoveView Of(PlayedMove played) => new(
        played.Move.Train, played.Move.From, played.Move.To, played.Move.Wagon, played.Delivers ? played.Points : null, played.TakenOverFrom);
}

internal sealed record PositionView(int Score, TrainView[] Trains, WagonView[] Wagons)
{
    public static PositionView Of(Position position) => new(
        position.Score,
        [.. position.Scenario.Routes.Select((_, train) => new TrainView(position.TrainAt(train), Math.Round(position.FuelLeft(train + 1), 3)))],
        [.. position.Scenario.Stations.Select((_, wagon) => new WagonView(position.WagonAt(wagon), position.IsDelivered(wagon)))]);
}

/// <param name="Fuel">The fuel that is left, rounded for display.</param>
internal sealed record TrainView(int Station, double Fuel);

internal sealed record WagonView(int Station, bool IsDelivered);
