using System.Diagnostics;
using TrainEmpire.Solving.BranchAndCut.Formulation;
using TrainEmpire.Solving.BranchAndCut.Linear;
using TrainEmpire.Solving.BranchAndCut.Ordering;
using TrainEmpire.Solving.Common;
using TrainEmpire.Solving.Common.Determinism;
using TrainEmpire.Solving.Common.Geometry;
using TrainEmpire.Solving.Common.Options;

namespace TrainEmpire.Solving.BranchAndCut.Cuts;

/// <summary>
/// Puts an integral solution in order, or cuts it off. Adding rides never makes an infeasible set of rides playable, so the
/// cut forbids a small infeasible subset, the core: a combinatorial Benders cut (Codato and Fischetti 2006).
/// </summary>
internal sealed class NoGoodCuts(Network network, FlowModel model, SolverOptions options, StepCounter steps)
{
    private const long EffortToShrink = 50_000;

    private readonly Sequencer _sequencer = new(network, options, steps);
    private readonly LinearSum _sum = new(model.Program.Upper);
    private List<Ride> _paths = [];
    private List<Ride> _core = [];

    /// <summary>The plan behind the last <see cref="Feasibility.Feasible"/>.</summary>
    public Haul[] Plan => _sequencer.Plan;

    /// <summary>
    /// Looks for an order of a solution's rides. If that takes too long, the rides of one or two trains may prove infeasible alone.
    /// </summary>
    public Feasibility FindOrder(List<Ride> paths, long effort)
    {
        var verdict = _sequencer.Run([.. _paths = _core = paths], effort);
        for (int apart = 0; apart < network.Trains; apart++)
        {
            for (int train = apart; train < network.Trains && verdict == Feasibility.Unknown; train++)
            {
                bool isImpossible = TryWithout(ride => ride.Run.Train != train && ride.Run.Train != train - apart, effort / 4);
                verdict = isImpossible ? Feasibility.Infeasible : verdict;
            }
        }

        return verdict;
    }

    /// <summary>The cut behind the last <see cref="Feasibility.Infeasible"/>.</summary>
    public Constraint Cut()
    {
        if (options.Uses(Techniques.SmallNoGoods))
        {
            KeepConflict();
            foreach (var delivery in model.Deliveries)
            {
                TryWithout(ride => ride.Wagon == delivery.Wagon, EffortToShrink);
            }

            // A ride that every delivery of its wagon takes costs the cut nothing, and can stay.
            foreach (int column in _core.Select(ride => ride.Column).Except(model.DeliveryColumns).ToArray())
            {
                TryWithout(ride => ride.Column == column, EffortToShrink);
            }
        }

        return Forbid();
    }

    /// <summary>Leaves some rides out of the core, if the rest can be shown to have no order.</summary>
    private bool TryWithout(Predicate<Ride> isLeftOut, long effort)
    {
        var fewer = _core.FindAll(ride => !isLeftOut(ride));
        steps.Take(2 * _core.Count);
        if (fewer.Count == _core.Count || _sequencer.Run([.. fewer], effort) != Feasibility.Infeasible)
        {
            return false;
        }

        _core = fewer;
        KeepConflict();
        return true;
    }

    private void KeepConflict() => _core = _core.FindAll(ride => _sequencer.Conflict.Contains(ride.Run.Train));

    /// <summary>
    /// The cut says that some wagon of the core is not delivered, or some ride is not taken. A wagon's rides keep their order only while its
    /// path between them stays the same, so the cut includes those connections too, by whichever train.
    /// </summary>
    private Constraint Forbid()
    {
        Debug.Assert(_core.Count > 0, "No rides at all can always be played.");
        Delivery[] deliveries = [.. model.Deliveries.Where(delivery => _core.Exists(ride => ride.Wagon == delivery.Wagon))];
        foreach (var delivery in deliveries)
        {
            var path = _paths.FindAll(ride => ride.Wagon == delivery.Wagon);
            var kept = _core.FindAll(ride => ride.Wagon == delivery.Wagon);
            foreach (int column in kept.Select(ride => ride.Column).Distinct())
            {
                AddMissing(delivery, [column]);
            }

            foreach (var (_, run, _) in path.Take(path.IndexOf(kept[kept.Count - 1])).Skip(path.IndexOf(kept[0])).Except(kept))
            {
                var byAnyTrain = delivery.Rides.Where(ride => ride.Run.From == run.From && ride.Run.To == run.To);
                AddMissing(delivery, byAnyTrain.Select(ride => ride.Column));
            }

            _sum.Add(delivery.Column, -1);
        }

        return _sum.AtLeast(1 - deliveries.Length);
    }

    /// <summary>Adds a term that is 1 if the wagon is delivered on none of some rides, and else 0.</summary>
    private void AddMissing(Delivery delivery, IEnumerable<int> rideColumns)
    {
        steps.Take(50 + delivery.Rides.Length);
        _sum.Add(delivery.Column, 1);
        foreach (int column in rideColumns)
        {
            _sum.Add(column, -1);
        }
    }
}
