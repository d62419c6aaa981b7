namespace TrainEmpire.Ide.Drawing;

/// <summary>How the plan uses a lane. If a train runs it several times, the highest value counts.</summary>
internal enum LaneUse
{
    /// <summary>The picture shows no plan.</summary>
    Unknown,
    None,
    Empty,
    Loaded,
}

/// <summary>The line that is drawn for one route on one connection.</summary>
internal sealed record Lane(int Route, LaneUse Use)
{
    public const double Width = 7;

    public bool IsUsed => Use is LaneUse.Empty or LaneUse.Loaded;

    public Paint Paint => Use switch
    {
        LaneUse.Loaded => new Paint(Stroke: Palette.Of(Route), Width: 5),
        LaneUse.Empty => new Paint(Stroke: Palette.Of(Route), Width: 4, Dashes: "8 5"),
        LaneUse.Unknown => new Paint(Stroke: Palette.Of(Route), Width: 3),
        _ => new Paint(Stroke: Palette.Of(Route), Width: 1.6),
    };
}

/// <summary>The lanes of all the routes that join two stations, side by side.</summary>
/// <param name="From">The station with the lower index.</param>
internal sealed record LaneBundle(int From, int To, Lane[] Lanes)
{
    public double Width => Lanes.Length * Lane.Width;

    public bool IsUsed => Lanes.Any(lane => lane.IsUsed);

    public static LaneBundle[] AllIn(PictureModel model)
    {
        var scenario = model.Scenario;
        var withNoMove = model.Solution is null ? LaneUse.Unknown : LaneUse.None;
        var uses = model.Plan.ToLookup(
            move => (move.Train, Ends(move.From, move.To)),
            move => move.Wagon is null ? LaneUse.Empty : LaneUse.Loaded);
        return
        [
            .. from route in scenario.Routes.Index()
               from ends in scenario.ConnectionsOf(route.Index).Select(connection => Ends(connection.From, connection.To)).Distinct()
               group new Lane(route.Index, uses[(route.Index, ends)].DefaultIfEmpty(withNoMove).Max()) by ends into lanes
               select new LaneBundle(lanes.Key.From, lanes.Key.To, [.. lanes]),
        ];
    }

    public static (int From, int To) Ends(int one, int other) => (Math.Min(one, other), Math.Max(one, other));

    public bool Joins(int station) => From == station || To == station;

    /// <summary>How far a route's lane lies from the bundle's middle.</summary>
    public double OffsetOf(int route) => (Array.FindIndex(Lanes, lane => lane.Route == route) - ((Lanes.Length - 1) / 2.0)) * Lane.Width;
}
