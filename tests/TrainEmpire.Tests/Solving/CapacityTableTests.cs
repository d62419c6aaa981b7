using TrainEmpire.Model;
using TrainEmpire.Solving.Common.Determinism;
using TrainEmpire.Solving.Common.Geometry;
using TrainEmpire.Solving.Search.Bounds;

namespace TrainEmpire.Tests.Solving;

public class CapacityTableTests
{
    // A run of length 1 takes 32 levels, 8, 2 or none, so the vectors move on by their whole width or by less.
    [Theory]
    [InlineData(3)]
    [InlineData(12)]
    [InlineData(50)]
    [InlineData(300)]
    public void Vectors_give_the_capacities_that_one_level_at_a_time_does(int fuel) =>
        new RandomScenarios(Stations: 6, Routes: 2, fuel, Width: 4, Height: 3, Connections: 8).Cases.Holds(40, scenario =>
        {
            var steps = new StepCounter();
            var network = Network.Of(scenario.Start, steps);
            var trips = new CapacityTable(network, steps);

            // The second round starts on what the first has left.
            foreach (int seed in new[] { 1, 2 })
            {
                var dual = RandomDual(network, new Random(seed));
                trips.WorkOut(dual);
                for (int train = 0; train < network.Trains; train++)
                {
                    foreach (var (station, expected) in LevelByLevel(network, dual, trips, train))
                    {
                        Assert.Equal(expected, trips.CapacityAt((train * network.Size) + station).ToArray());
                    }
                }
            }
        });

    private static DualSolution RandomDual(Network network, Random random)
    {
        var dual = new DualSolution(network);
        random.GetItems([0, 50, 700, 2_000], dual.FuelPrice.AsSpan());
        random.GetItems([0, 1_000, 90_000, 3_000_000], dual.Potential.AsSpan());
        dual.MakeFeasible();
        return dual;
    }

    private static Dictionary<int, int[]> LevelByLevel(Network network, DualSolution dual, CapacityTable trips, int train)
    {
        var track = network.Tracks[train];
        var capacity = track.Stations.ToDictionary(station => station, _ => new int[trips.Levels]);
        int shift = Length.ShiftToFit(network.MostFuel, 7);
        for (int level = 0; level < trips.Levels; level++)
        {
            foreach (int start in track.Stations)
            {
                var worths =
                    from end in track.Stations
                    where track.Distance(start, end) is > 0 and < Length.Unreachable
                    let levels = trips.LevelOf(track.Distance(start, end))
                    where levels <= level
                    let prize = network.Destination.Max(home => Math.Max(0, dual.PathCost(start, home) - dual.PathCost(end, home)))
                    select levels == 0 ? int.MaxValue : prize + capacity[end][level - levels];
                long mostFuel = Math.Min(network.MostFuel, ((level + 1L) << shift) - 1);
                capacity[start][level] = Math.Min(dual.Capacity(train, start, mostFuel), worths.DefaultIfEmpty().Max());
            }
        }

        return capacity;
    }
}
