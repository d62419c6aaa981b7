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

        int? dry = scenario.FirstTrainOutOfFuel(plan, _ => cancellation.ThrowIfCancellationRequested());
        Require(dry is null, dry.GetValueOrDefault(), "runs out of fuel");
        return scenario.Stations.Where((origin, wagon) => wagonAt[wagon] == origin.Destination).Sum(origin => origin.Value);
    }

    /// <summary>A train for whose moves one tank is not enough, with no rounding; or null if there is none.</summary>
    public static int? FirstTrainOutOfFuel(this Scenario scenario, IReadOnlyList<Move> plan, Action<long> countSteps)
    {
        countSteps(50 * plan.Count);
        long fuelSquared = (long)scenario.Fuel * scenario.Fuel;
        long[] left = new long[scenario.Routes.Count];
        left.AsSpan().Fill(Length.OfFuel(scenario.Fuel));
        for (int i = 0; i < plan.Count; i++)
        {
            var move = plan[i];
            long square = SquareOf(move);
            left[move.Train] = left[move.Train] < 0 || square > fuelSquared ? -1 : left[move.Train] - Length.CeilingOfSquare(square);
        }

        // Those lengths were rounded up, so only a train that seems to fall short needs exact roots.
        for (int train = 0; train < left.Length; train++)
        {
            if (left[train] < 0 && RootSum.Compare(SquaresOf(train), [fuelSquared], countSteps) > 0)
            {
                return train;
            }
        }

        return null;

        long SquareOf(Move move) => scenario.Stations[move.From].SquaredDistanceTo(scenario.Stations[move.To]);

        long[] SquaresOf(int train) => [.. plan.Where(move => move.Train == train).Select(SquareOf)];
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
