using TrainEmpire.Core.Model;

namespace TrainEmpire.Core.Plans;

/// <summary>Plays a plan by the rules of the game. It knows nothing of how the plan was found, so a fault there cannot hide here.</summary>
internal static class PlanChecker
{
    /// <summary>What a plan scores.</summary>
    /// <exception cref="InvalidOperationException">The plan breaks a rule.</exception>
    public static int ScoreOf(Scenario scenario, IReadOnlyList<Move> plan, CancellationToken cancellation = default)
    {
        int[] trainAt = [.. scenario.Routes.Select(route => route.Start)];
        int[] wagonAt = [.. Enumerable.Range(0, scenario.Stations.Count)];
        var connected = Connections(scenario);
        foreach (var (train, from, to, load) in plan)
        {
            Require(trainAt[train] == from, train, "sets out from where it is not");
            Require(connected[train][from].Contains(to), train, "leaves its route");
            trainAt[train] = to;
            if (load is { } wagon)
            {
                Require(wagonAt[wagon] == from, train, "takes a wagon that is not there");
                wagonAt[wagon] = to;
            }
        }

        for (int train = 0; train < trainAt.Length; train++)
        {
            var trip = plan.Where(move => move.Train == train);
            Require(scenario.HasFuelFor(trip, _ => cancellation.ThrowIfCancellationRequested()), train, "runs out of fuel");
        }

        return scenario.Stations.Where((origin, wagon) => wagonAt[wagon] == origin.Destination).Sum(origin => origin.Value);
    }

    /// <summary>Whether one tank is enough for some moves, with no rounding.</summary>
    public static bool HasFuelFor(this Scenario scenario, IEnumerable<Move> trip, Action<long> countSteps)
    {
        long[] squares = [.. trip.Select(move => scenario.Stations[move.From].SquaredDistanceTo(scenario.Stations[move.To]))];
        long fuelSquared = (long)scenario.Fuel * scenario.Fuel, left = Length.OfFuel(scenario.Fuel);
        countSteps(50 * squares.Length);
        for (int i = 0; i < squares.Length && left >= 0; i++)
        {
            left = squares[i] > fuelSquared ? -1 : left - Length.CeilingOfSquare(squares[i]);
        }

        return left >= 0 || RootSum.Compare(squares, [fuelSquared], countSteps) <= 0;
    }

    private static BitSet[][] Connections(Scenario scenario) =>
    [
        .. scenario.Routes.Select(route =>
        {
            var next = new BitSet[scenario.Stations.Count];
            foreach (var (from, to) in route.Connections)
            {
                next[from] = next[from].With(to);
                next[to] = next[to].With(from);
            }

            return next;
        }),
    ];

    private static void Require(bool isKept, int train, string breach)
    {
        if (!isKept)
        {
            throw new InvalidOperationException($"The solver's plan breaks the rules: train {train + 1} {breach}.");
        }
    }
}
