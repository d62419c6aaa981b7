using TrainEmpire.Solving.BranchAndCut.Linear;
using TrainEmpire.Solving.Common.Geometry;

namespace TrainEmpire.Solving.BranchAndCut.Formulation;

/// <summary>An arc of one train's track, with the wagons that might ride on it. Its column counts how often the train runs it.</summary>
internal sealed record Run(int Train, int From, int To, long Length, int Column, List<Ride> Rides);

/// <summary>A wagon on a run. Its column is 1 if that happens. Rides that can only happen together share a column.</summary>
internal sealed record Ride(int Wagon, Run Run, int Column)
{
    public Haul AsHaul => new(Run.Train, Wagon, Run.From, Run.To);
}

/// <summary>A wagon that might be delivered. Its column is 1 if it is.</summary>
internal sealed record Delivery(int Wagon, int Origin, int Destination, int Column, Ride[] Rides);

/// <summary>
/// A scenario as an integer program with no time in it. Every plan, rid of needless moves, is a solution.
/// The converse fails: a solution's rides may have no order in which they can be played. docs/solver.md has the formulas.
/// </summary>
/// <param name="Program">The deliveries' columns come first, then those of the runs, then those of the rides.</param>
/// <param name="Deliveries">The wagons that have some path to their destinations.</param>
/// <param name="Runs">For each train, its runs.</param>
/// <param name="ValueUnit">What one unit of the objective is worth.</param>
internal sealed record FlowModel(IntegerProgram Program, Delivery[] Deliveries, Run[][] Runs, int ValueUnit)
{
    public int[] DeliveryColumns { get; } = [.. Deliveries.Select(delivery => delivery.Column)];

    /// <summary>The columns of the runs that burn fuel.</summary>
    public int[] PaidRunColumns { get; } = [.. Runs.SelectMany(runs => runs).Where(run => run.Length > 0).Select(run => run.Column)];

    /// <summary>The rides' own columns. A ride that every delivery of its wagon takes has the delivery's instead.</summary>
    public int[] RideColumns { get; } = [.. Enumerable.Range(0, Program.Columns).Skip(Deliveries.Length + Runs.Sum(runs => runs.Length))];

    /// <summary>Of solutions with equal value, those that burn less fuel are likelier to have an order.</summary>
    public double[] TieBreakers(long fuel)
    {
        double[] costs = [.. Program.Upper.Select(_ => 0.2)];
        foreach (var run in Runs.SelectMany(runs => runs))
        {
            costs[run.Column] = (10.0 / Math.Max(1, Program.Upper[run.Column])) + (200.0 * run.Length / Math.Max(1, fuel));
        }

        return costs;
    }
}
