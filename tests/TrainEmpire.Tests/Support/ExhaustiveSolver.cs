namespace TrainEmpire.Tests.Support;

/// <summary>Tries every move in every state. It is for a few stations with small coordinates, where doubles are exact enough.</summary>
internal static class ExhaustiveSolver
{
    private const double Tolerance = 1e-9;

    public static int Solve(Scenario scenario) => BestOf(scenario, DeliverableSets(scenario));

    public static int BestOf(Scenario scenario, HashSet<uint> sets) =>
        sets.Max(set => scenario.Stations.Where((_, wagon) => (set >> wagon & 1) == 1).Sum(station => station.Value));

    /// <summary>The sets of wagons that are home in some state, one bit each. It stops early if all can be.</summary>
    public static HashSet<uint> DeliverableSets(Scenario scenario)
    {
        int wagons = scenario.Stations.Count;
        HashSet<uint> sets = [];
        var seen = new Dictionary<long, List<double[]>>();
        var open = new Queue<(long Places, double[] Fuel)>();

        // The places are those of the wagons, then those of the trains, one hexadecimal digit each.
        int[] start = [.. Enumerable.Range(0, wagons), .. scenario.Routes.Select((_, train) => scenario.StartOf(train))];
        Reach(start.Index().Sum(place => Moved(0, place.Index, place.Item)), [.. scenario.Routes.Select(_ => (double)scenario.Fuel)]);
        while (!sets.Contains((1u << wagons) - 1) && open.TryDequeue(out var state))
        {
            sets.Add(AtHome(state.Places));
            for (int train = 0; train < scenario.Routes.Count; train++)
            {
                int from = PlaceOf(state.Places, wagons + train);
                foreach (var (one, other) in scenario.ConnectionsOf(train))
                {
                    if (one == from || other == from)
                    {
                        Run(state.Places, [.. state.Fuel], train, from, one + other - from);
                    }
                }
            }
        }

        return sets;

        uint AtHome(long places) => (uint)Enumerable.Range(0, wagons)
            .Sum(wagon => PlaceOf(places, wagon) == scenario.DestinationOf(wagon) ? 1 << wagon : 0);

        void Run(long places, double[] fuel, int train, int from, int to)
        {
            places = Moved(places, wagons + train, to);
            fuel[train] -= double.Hypot(
                scenario.Stations[from].X - scenario.Stations[to].X,
                scenario.Stations[from].Y - scenario.Stations[to].Y);
            if (fuel[train] < -Tolerance)
            {
                return;
            }

            Reach(places, fuel);
            for (int wagon = 0; wagon < wagons; wagon++)
            {
                if (PlaceOf(places, wagon) == from)
                {
                    Reach(Moved(places, wagon, to), fuel);
                }
            }
        }

        void Reach(long places, double[] fuel)
        {
            // Scrambled, because the default hash of a long folds its two halves onto each other.
            long key = places * 0x2545F4914F6CDD1D;
            var fuels = seen.TryGetValue(key, out var known) ? known : seen[key] = [];
            foreach (double[] earlier in fuels)
            {
                if (HasNoLess(earlier, fuel))
                {
                    return;
                }
            }

            fuels.Add(fuel);
            open.Enqueue((places, fuel));
        }
    }

    private static int PlaceOf(long places, int item) => (int)(places >> (4 * item)) & 15;

    private static long Moved(long places, int item, int to) => (places & ~(15L << (4 * item))) | ((long)to << (4 * item));

    private static bool HasNoLess(double[] earlier, double[] now)
    {
        int train = 0;
        while (train < now.Length && earlier[train] >= now[train] - Tolerance)
        {
            train++;
        }

        return train == now.Length;
    }
}
