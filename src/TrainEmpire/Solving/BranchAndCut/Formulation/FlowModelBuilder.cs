using System.Numerics;
using TrainEmpire.Model;
using TrainEmpire.Solving.BranchAndCut.Linear;
using TrainEmpire.Solving.Common.Determinism;
using TrainEmpire.Solving.Common.Geometry;
using TrainEmpire.Solving.Common.Options;

namespace TrainEmpire.Solving.BranchAndCut.Formulation;

/// <summary>Lays out the columns of the <see cref="FlowModel"/>, and writes the trains' rows.</summary>
internal static class FlowModelBuilder
{
    /// <summary>A larger program would take much memory, and its first relaxation more steps than any usual limit.</summary>
    private const int MostRides = 30_000;

    private const int FuelBits = 20;

    /// <returns>The model, or null if it is too large.</returns>
    public static FlowModel? Build(Network network, SolverOptions options, StepCounter steps)
    {
        bool reduces = options.Uses(Techniques.EssentialArcs);
        Arc[][] arcs = [.. network.Tracks.Select((track, train) => reduces ? EssentialArcs.Of(network, train, steps) : track.Arcs)];
        Arc[] allArcs = [.. arcs.SelectMany(own => own)];
        List<WagonGraph> graphs = [];
        foreach (int wagon in network.WagonsWorthMoving)
        {
            graphs.Add(new WagonGraph(network, allArcs, wagon, steps));
        }

        graphs.RemoveAll(graph => graph.Next[graph.Origin].IsEmpty);
        int rides = graphs.Sum(graph => allArcs.Count(arc => graph.Next[arc.From].Contains(arc.To)));
        return rides > MostRides ? null : Build(network, arcs, graphs, steps);
    }

    private static FlowModel Build(Network network, Arc[][] arcs, List<WagonGraph> graphs, StepCounter steps)
    {
        List<int> upper = [.. graphs.Select(_ => 1)];
        Run[][] runs = [.. arcs.Select((own, train) => RunsOf(network, train, own, graphs.Count, upper))];
        Run[] allRuns = [.. runs.SelectMany(own => own)];
        WagonFlow[] flows = [.. graphs.Select(graph => new WagonFlow(graph, allRuns, steps))];
        Delivery[] deliveries = [.. flows.Select((flow, column) => flow.Number(column, upper))];

        var sum = new LinearSum([.. upper]);
        List<Constraint> rows = [];
        var trainRows = runs.SelectMany((own, train) => TrainRows(network, train, own, sum));
        foreach (var row in flows.SelectMany(flow => flow.Rows(sum)).Concat(trainRows))
        {
            steps.Take(40 + (10 * row.Terms.Length));
            rows.AddRange(row.Terms.Length == 0 ? [] : [row]);
        }

        // Scores that differ at all differ by the values' common divisor, so a bound can be rounded down to it.
        int[] values = [.. graphs.Select(graph => network.Value[graph.Wagon])];
        int unit = Math.Max(1, values.Aggregate(0, (divisor, value) => (int)BigInteger.GreatestCommonDivisor(divisor, value)));
        int[] objective = [.. upper.Select((_, column) => column < values.Length ? values[column] / unit : 0)];
        return new FlowModel(new IntegerProgram(objective, [.. upper], [.. rows]), deliveries, runs, unit);
    }

    private static Run[] RunsOf(Network network, int train, Arc[] arcs, int wagons, List<int> upper)
    {
        var track = network.Tracks[train];
        var runs = new List<Run>();
        foreach (var (from, to, length) in arcs)
        {
            // Each wagon rides an arc once at most. Before each ride comes one empty trip, which runs it once at most.
            long needed = wagons * track.Stations.Length;

            // The train must get there, and between two runs it must come back.
            long left = Math.Max(0, track.Fuel - track.Distance(track.Start, from) - length);
            long roundTrip = length + track.Distance(to, from);
            runs.Add(new Run(train, from, to, length, upper.Count, []));
            upper.Add((int)(roundTrip == 0 ? needed : Math.Min(needed, 1 + (left / roundTrip))));
        }

        return [.. runs];
    }

    private static IEnumerable<Constraint> TrainRows(Network network, int train, Run[] runs, LinearSum sum)
    {
        // A run carries one wagon.
        foreach (var run in runs.Where(run => run.Rides.Count > 0))
        {
            sum.Add(run.Column, 1);
            run.Rides.ForEach(ride => sum.Add(ride.Column, -1));
            yield return sum.AtLeast(0);
        }

        // A train leaves a station as often as it comes there, or once less where its trip ends.
        var track = network.Tracks[train];
        foreach (int station in track.Stations)
        {
            Array.ForEach(runs, run => sum.Add(run.Column, run.To == station ? 1 : run.From == station ? -1 : 0));
            yield return station == track.Start ? sum.Between(-1, 0) : sum.Between(0, 1);
        }

        // Lengths are rounded down, so every trip that fits still fits.
        int shift = Length.ShiftToFit(track.Fuel, FuelBits);
        Array.ForEach(runs, run => sum.Add(run.Column, (int)(run.Length >> shift)));
        yield return sum.AtMost(track.Fuel >> shift);
    }
}
