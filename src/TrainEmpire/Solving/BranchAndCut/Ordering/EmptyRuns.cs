using TrainEmpire.Model;
using TrainEmpire.Solving.Common.Determinism;
using TrainEmpire.Solving.Common.Geometry;

namespace TrainEmpire.Solving.BranchAndCut.Ordering;

/// <summary>
/// The cheapest empty runs that even out a train's arrivals and departures: a minimum-cost flow, which no order of
/// its rides can beat. Each change sends one unit along a shortest path of the residual graph, and so keeps it cheapest.
/// </summary>
internal sealed class EmptyRuns
{
    private readonly Arc[] _arcs;
    private readonly int _firstConnection;
    private readonly long[] _flow;
    private readonly long[] _cost;
    private readonly int[] _via;
    private readonly long _beyondReach;
    private readonly Trail _trail;
    private readonly StepCounter _steps;

    public EmptyRuns(Network network, Track track, Trail trail, StepCounter steps)
    {
        // The trip may end anywhere, so each station has a free arc to one more node.
        int end = network.Size;
        var bothWays = track.Arcs.SelectMany(arc => new[] { arc, new Arc(arc.To, arc.From, arc.Length) }).Distinct();
        var startFirst = track.Stations.OrderBy(station => station != track.Start);
        _arcs = [.. startFirst.Select(station => new Arc(station, end, 0)), .. bothWays];
        (_flow, _cost, _via, _trail, _steps) = (new long[_arcs.Length], new long[end + 1], new int[end + 1], trail, steps);
        (_flow[0], _firstConnection) = (1, track.Stations.Length);

        // The flow costs a tank at most, and a path cannot save more than that. So no partial path that matters costs more than this limit.
        _beyondReach = (2 * track.Fuel) + 1;
    }

    /// <summary>What sending a unit from a station to the target adds to the flow's cost. It may be negative.</summary>
    public long CostFrom(int station) => _cost[station];

    /// <summary>Finds the shortest paths to a station, by Bellman and Ford's algorithm.</summary>
    public void Target(int station)
    {
        long[] cost = _cost;
        cost.AsSpan().Fill(_beyondReach);
        (cost[station], _via[station]) = (0, int.MaxValue);
        for (var (round, hasImproved) = (0, true); hasImproved; round++)
        {
            // The flow is cheapest, so no cycle has a negative cost, and each round settles one more node.
            hasImproved = round <= cost.Length ? false : throw new InvalidOperationException("The empty runs are not the cheapest.");
            _steps.TakeOperations(20 + (5 * _arcs.Length));
            for (int arc = 0; arc < _arcs.Length; arc++)
            {
                var (from, to, length) = _arcs[arc];
                if (cost[to] + length < cost[from])
                {
                    (cost[from], _via[from], hasImproved) = (cost[to] + length, arc, true);
                }
                else if (_flow[arc] > 0 && cost[from] - length < cost[to])
                {
                    (cost[to], _via[to], hasImproved) = (cost[from] - length, ~arc, true);
                }
            }
        }
    }

    /// <summary>Adds to some stations those to which the flow runs from them.</summary>
    public BitSet Follow(BitSet stations)
    {
        for (BitSet before = default; before != stations;)
        {
            before = stations;
            _steps.TakeOperations(2 * _arcs.Length);
            for (int arc = _firstConnection; arc < _arcs.Length; arc++)
            {
                stations = _flow[arc] > 0 && stations.Contains(_arcs[arc].From) ? stations.With(_arcs[arc].To) : stations;
            }
        }

        return stations;
    }

    /// <summary>Adds to some stations one more, if an empty run to it would raise the flow's cost by no more than so much.</summary>
    public BitSet Detour(BitSet stations, long spare)
    {
        foreach (var (from, to, length) in _arcs.AsSpan(_firstConnection))
        {
            if (stations.Contains(from) && !stations.Contains(to))
            {
                // A run there and back always fits the station in, so twice its length bounds the added cost.
                if (2 * length > spare)
                {
                    Target(from);
                }

                if (2 * length <= spare || length + _cost[to] <= spare)
                {
                    return stations.With(to);
                }
            }
        }

        return stations;
    }

    /// <summary>Sends a unit from a station to the target.</summary>
    public void SendFrom(int station)
    {
        for (int arc, left = _via.Length; left > 0 && (arc = _via[station]) != int.MaxValue; left--, station = arc < 0 ? _arcs[~arc].From : _arcs[arc].To)
        {
            _trail.Add(_flow, arc < 0 ? ~arc : arc, arc < 0 ? -1 : 1);
        }
    }
}
