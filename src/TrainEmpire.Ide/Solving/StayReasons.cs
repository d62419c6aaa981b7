using TrainEmpire.Model;
using TrainEmpire.Plans;

namespace TrainEmpire.Ide.Solving;

/// <summary>Finds out why a solution leaves wagons behind. For each of them, it searches for the best plan that delivers it.</summary>
internal sealed class StayReasons(Scenario scenario, Solution solution, CancellationToken cancellation)
{
    private readonly BitSet[] _withinReach = WagonReach.Of(scenario);

    /// <param name="searchLimit">
    /// The wagons share it, as a search to the limit for each could take thirty times as long as the solution did. If that settles
    /// half of them, the others share it a second time.
    /// </param>
    /// <returns>The reason for each wagon that the solution's plan does not deliver, in the order of the stations.</returns>
    public static SortedList<int, StayReason> Find(Scenario scenario, Solution solution, long searchLimit, CancellationToken cancellation = default)
    {
        var finder = new StayReasons(scenario, solution, cancellation);
        SortedList<int, StayReason> reasons = [];
        foreach (int wagon in new Playback(scenario, solution.Plan).LeftBehind)
        {
            reasons[wagon] = finder.WithoutSearch(wagon);
        }

        int[] first = Unsettled();
        SearchFor(first);
        if (Unsettled() is var rest && 2 * rest.Length <= first.Length)
        {
            SearchFor(rest);
        }

        return reasons;

        int[] Unsettled() => [.. reasons.Where(pair => !IsSettled(pair.Value)).Select(pair => pair.Key)];

        void SearchFor(int[] wagons) => Array.ForEach(wagons, wagon => reasons[wagon] = finder.BySearch(wagon, Math.Max(searchLimit / wagons.Length, 1)));
    }

    private static bool IsSettled(StayReason reason) =>
        reason is StayReason.Deliverable(var score, var bound) ? score == bound : reason is not StayReason.Unknown;

    private StayReason WithoutSearch(int wagon) =>
        _withinReach[wagon].Contains(scenario.DestinationOf(wagon)) ? new StayReason.Unknown()
        : JoinedTo(wagon).Contains(scenario.DestinationOf(wagon)) ? new StayReason.NoFuel()
        : new StayReason.NoRoute();

    private StayReason BySearch(int wagon, long searchLimit) => Solver.SolveWith(scenario, wagon, searchLimit, cancellation) switch
    {
        null => new StayReason.NoFuel(),
        _ when scenario.Stations[wagon].Value == 0 => new StayReason.Worthless(),
        { Plan.Count: 0 } => new StayReason.Unknown(),
        var best => new StayReason.Deliverable(best.Score, Math.Min(best.Bound, solution.Bound)),
    };

    /// <summary>The stations that the routes join to a station, whatever the fuel. A wagon changes trains where routes share a station.</summary>
    private HashSet<int> JoinedTo(int station)
    {
        int[][] routes = [.. scenario.Routes.Select((_, train) => scenario.ConnectionsOf(train).SelectMany(link => new[] { link.From, link.To }).ToArray())];
        HashSet<int> joined = [station];
        while (Array.Find(routes, stops => joined.Overlaps(stops) && !joined.IsSupersetOf(stops)) is { } route)
        {
            joined.UnionWith(route);
        }

        return joined;
    }
}
