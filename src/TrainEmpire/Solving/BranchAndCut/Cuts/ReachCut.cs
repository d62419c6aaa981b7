using TrainEmpire.Model;
using TrainEmpire.Solving.BranchAndCut.Formulation;
using TrainEmpire.Solving.BranchAndCut.Linear;
using TrainEmpire.Solving.Common.Determinism;
using TrainEmpire.Solving.Common.Geometry;

namespace TrainEmpire.Solving.BranchAndCut.Cuts;

/// <summary>
/// Give one train and each wagon a region around its start. If the train has any ride beyond its region, then some move
/// is the first to take it or a wagon out of its own, and that move begins with both still inside. So the moves that
/// could be first add up to at least that ride. Given the train's region, this class picks the wagons' regions.
/// </summary>
internal sealed class ReachCut(Network network, FlowModel model, Support support, StepCounter steps)
{
    private static readonly BitSet _everywhere = new(uint.MaxValue);

    private readonly LinearSum _sum = new(model.Program.Upper);
    private readonly BitSet[] _wagonRegions = new BitSet[Limits.Stations];
    private readonly double[] _passing = new double[2 * Limits.Stations];
    private int _train;
    private BitSet _region;
    private (int Wagon, int Passage) _beyond;

    /// <summary>How far the solution breaks the best cut for a train's region, if that is more than some least amount.</summary>
    public double Violation(int train, BitSet region, double least)
    {
        (_train, _region) = (train, region);
        BitSet leaving = default, beyond = default;
        double first = 0;
        steps.TakeOperations(6 * support.Moves[train].Count);
        foreach (var (wagon, _, from, to, amount) in support.Moves[train])
        {
            if (wagon == Support.NoWagon)
            {
                first += Leaves(train, from, to) ? amount : 0;
            }
            else if (IsBeyond(train, from, to))
            {
                (beyond, leaving) = (beyond.With(wagon), region.Contains(from) ? leaving.With(wagon) : leaving);
            }
        }

        _wagonRegions.AsSpan().Fill(_everywhere);
        foreach (int wagon in leaving)
        {
            first += first < 1 - least ? ChooseRegion(wagon) : 0;
        }

        return first < 1 - least ? MostBeyond(beyond) - first : 0;
    }

    /// <summary>The cut behind the last <see cref="Violation"/>.</summary>
    public Constraint Build()
    {
        foreach (var run in model.Runs.SelectMany(runs => runs))
        {
            // The empty runs are all runs less the rides.
            bool leaves = Leaves(run.Train, run.From, run.To);
            _sum.Add(run.Column, leaves ? 1 : 0);
            foreach (var ride in run.Rides)
            {
                bool isBeyond = ride.Wagon == _beyond.Wagon && IsBeyond(run.Train, run.From, run.To) && _beyond.Passage is var passage
                    && (passage == Departure(run.From) || passage == Arrival(run.To));
                bool couldBeFirst = CouldBeFirst(run.Train, run.From, run.To, _wagonRegions[ride.Wagon]);
                _sum.Add(ride.Column, (couldBeFirst ? 1 : 0) - (leaves ? 1 : 0) - (isBeyond ? 1 : 0));
            }

            steps.Take(4 + run.Rides.Count);
        }

        return _sum.AtLeast(0);
    }

    private static int Departure(int station) => 2 * station;

    private static int Arrival(int station) => (2 * station) + 1;

    private BitSet RegionOf(int train) => train == _train ? _region : _everywhere;

    private bool Leaves(int train, int from, int to) => RegionOf(train).Contains(from) && !RegionOf(train).Contains(to);

    private bool IsBeyond(int train, int from, int to) => !RegionOf(train).Contains(from) || !RegionOf(train).Contains(to);

    private bool CouldBeFirst(int train, int from, int to, BitSet wagonRegion) =>
        RegionOf(train).Intersect(wagonRegion) is var both && both.Contains(from) && !both.Contains(to);

    /// <summary>Grows a wagon's region along its heaviest rides, and keeps the one with the least that could be first.</summary>
    private double ChooseRegion(int wagon)
    {
        var rides = support.Rides[wagon];
        double least = 0;
        foreach (var ride in rides)
        {
            least += Leaves(ride.Train, ride.From, ride.To) ? ride.Amount : 0;
        }

        for (BitSet region = default, grown = region.With(network.Origin[wagon]); grown != region;)
        {
            region = grown;
            double first = 0, heaviest = 0;
            steps.TakeOperations(10 + (8 * rides.Count));
            foreach (var (_, train, from, to, amount) in rides)
            {
                if (CouldBeFirst(train, from, to, region))
                {
                    first += amount;
                    (grown, heaviest) = amount > heaviest && RegionOf(train).Contains(to) ? (region.With(to), amount) : (grown, heaviest);
                }
            }

            if (first < least - Support.Trace || (first < least + Support.Trace && _wagonRegions[wagon] != _everywhere))
            {
                (least, _wagonRegions[wagon]) = (first, region);
            }
        }

        return least;
    }

    /// <summary>A wagon comes to a station once at most, and leaves it once, so those rides together count as one.</summary>
    private double MostBeyond(BitSet wagons)
    {
        double most = 0;
        foreach (int wagon in wagons)
        {
            Array.Clear(_passing, 0, _passing.Length);
            steps.TakeOperations(30 + (10 * support.Rides[wagon].Count));
            foreach (var (_, train, from, to, amount) in support.Rides[wagon])
            {
                if (IsBeyond(train, from, to))
                {
                    double departing = _passing[Departure(from)] += amount, arriving = _passing[Arrival(to)] += amount;
                    (most, _beyond) = departing > most + Support.Trace ? (departing, (wagon, Departure(from))) : (most, _beyond);
                    (most, _beyond) = arriving > most + Support.Trace ? (arriving, (wagon, Arrival(to))) : (most, _beyond);
                }
            }
        }

        return most;
    }
}
