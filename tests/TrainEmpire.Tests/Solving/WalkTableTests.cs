using TrainEmpire.Solving.BranchAndCut.Cuts;
using TrainEmpire.Solving.BranchAndCut.Formulation;
using TrainEmpire.Solving.Common.Determinism;
using TrainEmpire.Solving.Common.Geometry;
using TrainEmpire.Solving.Common.Options;

namespace TrainEmpire.Tests.Solving;

public class WalkTableTests
{
    /// <summary>The second kind has runs so short that they go uncounted, and the third so many walks that more and more do.</summary>
    [Theory]
    [InlineData(8, 3, 6, 100)]
    [InlineData(60, 12, 7, 40)]
    [InlineData(30, 4, 14, 8)]
    public void No_walk_makes_its_runs_more_often_than_one_in_the_table(int fuel, int width, int connections, int cases)
    {
        int tables = 0;
        new RandomScenarios(Stations: 7, Routes: 1, fuel, width, Height: 3, connections).Games.Holds(cases, game =>
        {
            var steps = new StepCounter();
            var network = Network.Of(game.Position, steps);
            var (track, runs) = (network.Tracks[0], FlowModelBuilder.Build(network, SolverOptions.For(game.Scenario), steps).Runs[0]);
            if (WalkTable.Of(network, track, runs, steps) is not { } table)
            {
                return;
            }

            tables++;
            var random = new Random(1);
            for (int tries = 0; tries < 100; tries++)
            {
                var walk = RandomWalk(runs, track, random);
                int[] counts = [.. table.Runs.Select(run => walk.Count(each => each.Column == run.Column))];

                Assert.Contains(Enumerable.Range(0, table.Walks), row => counts.Index().All(run => run.Item <= table.Counts[run.Index][row]));
            }
        });

        Assert.NotEqual(0, tables);
    }

    private static List<Run> RandomWalk(Run[] runs, Track track, Random random)
    {
        List<Run> walk = [];
        for (var (at, fuel) = (track.Start, track.Fuel); walk.Count < 200;)
        {
            if (Array.FindAll(runs, run => run.From == at && run.Length <= fuel) is not [_, ..] onward)
            {
                break;
            }

            walk.Add(onward[random.Next(onward.Length)]);
            (at, fuel) = (walk[^1].To, fuel - walk[^1].Length);
        }

        return walk;
    }
}
