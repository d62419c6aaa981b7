using System.Runtime.CompilerServices;
using TrainEmpire.Model;
using TrainEmpire.Solving.Common.Determinism;
using TrainEmpire.Solving.Common.Geometry;
using TrainEmpire.Solving.Search.Bounds;
using TrainEmpire.Solving.Search.States;

namespace TrainEmpire.Solving.Search;

/// <summary>
/// Lists the hauls worth trying in a state. Of the plans with the fewest hauls, take the first when hauls are compared
/// by train and then by the length of their empty run. That plan obeys every pruning rule in this class, so pruning never loses all plans.
/// </summary>
internal sealed class HaulFinder(SearchSpace space, HaulStack hauls)
{
    private readonly Network _network = space.Network;
    private readonly Yards _yards = space.Network.Yards;
    private readonly Waypoints? _waypoints = space.Waypoints;
    private readonly DualBound _bound = space.Bound;
    private readonly StepCounter _steps = space.Steps;

    /// <summary>Adds the hauls to the stack, the most promising on top.</summary>
    [MethodImpl(Jit.Hot)]
    public void Find(State state)
    {
        if (!CanReachEverything(state) || !_bound.Enter(state))
        {
            return;
        }

        int floor = hauls.Count;
        var justLeft = JustLeft(state);
        for (int train = 0; train < _network.Trains; train++)
        {
            BitSet visited = default, wasteful = BehindAFreeDelivery(state, train);
            foreach (int wagon in WagonsInTurn(state, train, justLeft))
            {
                if (!wasteful.Contains(state.WagonAt[wagon]))
                {
                    FindHauls(state, train, wagon, ref visited);
                }
            }
        }

        _steps.Take(4 * (hauls.Count - floor));
        hauls.SortAbove(floor);
    }

    /// <summary>Ranks hauls by lowest train index, since a lower train may not follow a higher one; then deliveries; then most slack.</summary>
    private static int PromiseOf(int train, int slack, bool delivers) => (slack >> 6) + (delivers ? 1 << 20 : 0) - (train << 26);

    [MethodImpl(Jit.Hot)]
    private void FindHauls(State state, int train, int wagon, ref BitSet visited)
    {
        var track = _network.Tracks[train];
        int home = _network.Destination[wagon];
        for (var places = state.WagonAt[wagon]; !places.IsEmpty;)
        {
            int from = places.First;
            var yard = _yards.Of(train, from);
            places = places.Without(yard).Without(from);
            long fuel = state.Fuel[train] - track.Distance(state.TrainAt[train], from);
            if (fuel < 0 || !_bound.Fetch(state, train, wagon, from, fuel))
            {
                continue;
            }

            // A visit serves all the wagons in the yard alike, so one is enough.
            if (_yards.Exist && !visited.Contains(from) && state.GainsFrom(wagon, yard, _yards.Reach(train, from)))
            {
                visited = visited.With(yard);
                Offer(from, from, fuel);
            }

            // A wagon that passes its destination could stay there, which would save its later hauls.
            var ends = _yards.Representatives(train).Without(yard).Without(_waypoints?.Behind(train, from, home) ?? default);
            foreach (int to in ends.Intersect(track.InReach(from, fuel)))
            {
                Offer(from, to, fuel - track.Distance(from, to));
            }
        }

        void Offer(int from, int to, long left)
        {
            if (_bound.SlackAfterHaul(train, home, to, left) is >= 0 and int slack)
            {
                hauls.Push(new Haul(train, wagon, from, to), PromiseOf(train, slack, delivers: track.Distance(to, home) == 0));
            }
        }
    }

    /// <summary>
    /// Hauls by different trains of different wagons can swap places, so the lower train goes first unless it
    /// takes over the wagon just left. And two hauls of one wagon by one train in a row are one haul.
    /// </summary>
    private static BitSet WagonsInTurn(State state, int train, BitSet justLeft) =>
        state.Last is not { } last || train > last.Train ? state.Pending
        : train < last.Train ? justLeft
        : state.Pending.Without(justLeft);

    /// <summary>
    /// The stations that the train would run to empty past a wagon and then past its destination. It could deliver that wagon
    /// on the way, for no more fuel and no more hauls, and with a shorter empty run first.
    /// </summary>
    [MethodImpl(Jit.Hot)]
    private BitSet BehindAFreeDelivery(State state, int train)
    {
        if (_waypoints is null)
        {
            return default;
        }

        _steps.Take(_network.Size / 2);
        BitSet stations = default;
        foreach (int wagon in state.Pending)
        {
            int at = state.TrainAt[train], home = _network.Destination[wagon];
            if (_waypoints.Behind(train, at, state.WagonAt[wagon].First).Contains(home))
            {
                stations = stations.With(home).With(_waypoints.Behind(train, at, home));
            }
        }

        return stations;
    }

    /// <summary>The wagon that the last haul left short of its destination, and the wagons interchangeable with it.</summary>
    [MethodImpl(Jit.Hot)]
    private BitSet JustLeft(State state)
    {
        BitSet alike = default;
        if (state.Last is { Wagon: var left } && state.Pending.Contains(left))
        {
            foreach (int wagon in state.Pending)
            {
                if (_network.Destination[wagon] == _network.Destination[left] && state.WagonAt[wagon] == state.WagonAt[left])
                {
                    alike = alike.With(wagon);
                }
            }
        }

        return alike;
    }

    /// <summary>Some train has to get to each pending wagon, and some train to its destination.</summary>
    [MethodImpl(Jit.Hot)]
    private bool CanReachEverything(State state)
    {
        _steps.Take(_network.Size * _network.Trains);
        BitSet inReach = default;
        for (int train = 0; train < _network.Trains; train++)
        {
            inReach = inReach.With(_network.Tracks[train].InReach(state.TrainAt[train], state.Fuel[train]));
        }

        foreach (int wagon in state.Pending)
        {
            if (state.WagonAt[wagon].Intersect(inReach).IsEmpty || !inReach.Contains(_network.Destination[wagon]))
            {
                return false;
            }
        }

        return true;
    }
}
