using TrainEmpire.Core.Model;

namespace TrainEmpire.Tests.Support;

/// <summary>Tries every move in every state. It is for a few stations with small coordinates, where doubles are exact enough.</summary>
internal static class ExhaustiveSolver
{
    private const double Tolerance = 1e-9;

    public static int Solve(Scenario scenario)
    {
        int wagons = scenario.Stations.Count, best = 0;
        var seen = new Dictionary<long, List<double[]>>();
        var open = new Queue<(int[] Places, double[] Fuel)>();

        // The places are those of the wagons, then those of the trains.
        Reach([.. Enumerable.Range(0, wagons), .. scenario.Routes.Select(route => route.Start)], [.. scenario.Routes.Select(_ => (double)scenario.Fuel)]);
        while (open.TryDequeue(out var state))
        {
            best = Math.Max(best, scenario.Stations.Where((origin, wagon) => state.Places[wagon] == origin.Destination).Sum(origin => origin.Value));
            for (int train = 0; train < scenario.Routes.Count; train++)
            {
                int from = state.Places[wagons + train];
                foreach (var link in scenario.Routes[train].Connections.Where(link => link.From == from || link.To == from))
                {
                    Run(state.Places, state.Fuel, train, from, link.From + link.To - from);
                }
            }
        }

        return best;

        void Run(int[] placesBefore, double[] fuelBefore, int train, int from, int to)
        {
            int[] places = [.. placesBefore];
            double[] fuel = [.. fuelBefore];
            places[wagons + train] = to;
            fuel[train] -= double.Hypot(scenario.Stations[from].X - scenario.Stations[to].X, scenario.Stations[from].Y - scenario.Stations[to].Y);
            if (fuel[train] < -Tolerance)
            {
                return;
            }

            Reach(places, fuel);
            for (int wagon = 0; wagon < wagons; wagon++)
            {
                if (places[wagon] == from)
                {
                    Reach([.. places[..wagon], to, .. places[(wagon + 1)..]], fuel);
                }
            }
        }

        void Reach(int[] places, double[] fuel)
        {
            long key = places.Aggregate(0L, (sofar, place) => checked((sofar * wagons) + place));
            var fuels = seen.TryGetValue(key, out var known) ? known : seen[key] = [];
            if (!fuels.Exists(earlier => HasNoLess(earlier, fuel)))
            {
                fuels.Add(fuel);
                open.Enqueue((places, fuel));
            }
        }
    }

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
