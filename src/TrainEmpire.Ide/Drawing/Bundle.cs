using TrainEmpire.Model;

namespace TrainEmpire.Ide.Drawing;

/// <summary>The most that a train does on a connection.</summary>
internal enum Traffic
{
    None,
    Empty,
    Loaded,
}

/// <summary>One route's share of a connection.</summary>
internal sealed record Lane(int Route, Traffic Traffic)
{
    public const double Width = 7;

    public Paint Paint => Traffic switch
    {
        Traffic.Loaded => new Paint(Stroke: Palette.Of(Route), Width: 5),
        Traffic.Empty => new Paint(Stroke: Palette.Of(Route), Width: 4, Dashes: "8 5"),
        _ => new Paint(Stroke: Palette.Of(Route), Width: 1.6),
    };
}

/// <summary>The lanes of all the routes that join two stations, side by side.</summary>
/// <param name="From">The station with the lower index.</param>
internal sealed record Bundle(int From, int To, Lane[] Lanes)
{
    public double Width => Lanes.Length * Lane.Width;

    public bool IsRun => Lanes.Any(lane => lane.Traffic != Traffic.None);

    public static Bundle[] AllIn(Scenario scenario, IReadOnlyList<IndexedMove> plan)
    {
        var traffic = plan.ToLookup(
            move => (move.Train, Ends(move.From, move.To)),
            move => move.Wagon is null ? Traffic.Empty : Traffic.Loaded);
        return
        [
            .. from route in scenario.Routes.Index()
               from ends in scenario.ConnectionsOf(route.Index).Select(connection => Ends(connection.From, connection.To)).Distinct()
               group new Lane(route.Index, traffic[(route.Index, ends)].DefaultIfEmpty().Max()) by ends into lanes
               select new Bundle(lanes.Key.From, lanes.Key.To, [.. lanes]),
        ];
    }

    public static (int From, int To) Ends(int one, int other) => (Math.Min(one, other), Math.Max(one, other));

    public bool Joins(int station) => From == station || To == station;

    /// <summary>How far a route's lane lies from the bundle's middle.</summary>
    public double OffsetOf(int route) => (Array.FindIndex(Lanes, lane => lane.Route == route) - ((Lanes.Length - 1) / 2.0)) * Lane.Width;
}
