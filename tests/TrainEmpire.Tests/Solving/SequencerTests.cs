using CsCheck;
using TrainEmpire.Solving.BranchAndCut.Formulation;
using TrainEmpire.Solving.BranchAndCut.Ordering;
using TrainEmpire.Solving.Common;
using TrainEmpire.Solving.Common.Determinism;
using TrainEmpire.Solving.Common.Geometry;
using TrainEmpire.Solving.Common.Options;

namespace TrainEmpire.Tests.Solving;

public class SequencerTests
{
    /// <summary>The least fuel for which there is an order is where a wrong jump or a wrong bound shows.</summary>
    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(4)]
    public void It_finds_an_order_with_just_the_fuel_that_trying_every_order_needs(int trains) => Gen.Int.Uniform.Holds(300, seed =>
    {
        var steps = new StepCounter();
        var scenario = new RandomScenarios(Stations: 6, trains, Fuel: 1, Width: 30, Height: 30, Connections: 8).Draw(seed).WithFuel(100_000);
        var network = Network.Of(scenario.Start, steps);
        var ways = DrawWays(network, new Random(seed));
        int fuel = (int)((LeastFuel(network, ways) + (1L << 30) - 1) >> 30);

        Assert.Equal(Feasibility.Feasible, VerdictWith(fuel));
        Assert.True(fuel == 0 || VerdictWith(fuel - 1) == Feasibility.Infeasible);

        Feasibility VerdictWith(int tank)
        {
            var limited = Network.Of(scenario.WithFuel(tank).Start, steps);
            return new Sequencer(limited, SolverOptions.For(scenario), steps).Run([.. ways.SelectMany(way => way)], long.MaxValue / 2);
        }
    });

    /// <summary>For each wagon, a few rides that follow on each other.</summary>
    private static Ride[][] DrawWays(Network network, Random random)
    {
        Run[] runs = [.. network.Tracks.SelectMany((track, train) => track.Arcs.Select(arc => new Run(train, arc.From, arc.To, arc.Length, 0, [])))];
        return [.. Enumerable.Range(0, Math.Min(5, network.Size)).Select(wagon => Way(wagon).Take(random.Next(1, 4)).ToArray())];

        IEnumerable<Ride> Way(int wagon)
        {
            for (int at = wagon; Array.FindAll(runs, run => run.From == at) is [_, ..] onward;)
            {
                var run = onward[random.Next(onward.Length)];
                yield return new Ride(wagon, run, 0);
                at = run.To;
            }
        }
    }

    /// <summary>The least that the thirstiest train burns, over all ways to interleave the wagons' rides.</summary>
    private static long LeastFuel(Network network, Ride[][] ways)
    {
        int[] done = new int[ways.Length], at = [.. network.Tracks.Select(track => track.Start)];

        // The rides cost the same in any order. Charging them first ends a hopeless order sooner.
        long[] burnt = [.. network.Tracks.Select((_, train) => ways.SelectMany(way => way).Where(ride => ride.Run.Train == train).Sum(ride => ride.Run.Length))];
        long least = long.MaxValue;
        Try(ways.Sum(way => way.Length), burnt.Max());
        return least;

        void Try(int left, long most)
        {
            least = left == 0 ? Math.Min(least, most) : least;
            for (int wagon = 0; wagon < ways.Length && most < least; wagon++)
            {
                if (done[wagon] < ways[wagon].Length)
                {
                    var run = ways[wagon][done[wagon]++].Run;
                    var before = (at[run.Train], burnt[run.Train]);
                    burnt[run.Train] += network.Tracks[run.Train].Distance(at[run.Train], run.From);
                    at[run.Train] = run.To;
                    Try(left - 1, Math.Max(most, burnt[run.Train]));
                    (at[run.Train], burnt[run.Train]) = before;
                    done[wagon]--;
                }
            }
        }
    }
}
