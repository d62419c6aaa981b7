using TrainEmpire.Model;
using TrainEmpire.Solving.Common.Determinism;
using TrainEmpire.Solving.Common.Geometry;

namespace TrainEmpire.Solving.Shortening;

/// <summary>Looks for a solution of a window in at most so many moves, depth first and one connection at a time.</summary>
internal sealed class MoveSearch(Network network, StepCounter steps)
{
    private readonly MoveBound _bound = new(network, steps);
    private readonly Arc[][][] _arcsFrom = Array.ConvertAll(network.Tracks, track => ByStation(track.Arcs, network.Size));
    private readonly List<IndexedMove> _moves = [];
    private Window _window = null!;
    private long _end;

    /// <summary>The moves, or null if there are none or the count of steps has passed a mark. The search modifies the window.</summary>
    public List<IndexedMove>? Solve(Window window, int mostMoves, long end)
    {
        (_window, _end) = (window, end);
        _moves.Clear();
        BitSet pending = default;
        for (int wagon = 0; wagon < network.Size; wagon++)
        {
            pending = window.WagonAt[wagon] == window.WagonTarget[wagon] ? pending : pending.With(wagon);
        }

        return Extend(pending, mostMoves, new IndexedMove(0, -1, -1, Wagon: null)) ? _moves : null;
    }

    private static Arc[][] ByStation(Arc[] arcs, int size)
    {
        var byStation = new Arc[size][];
        for (int station = 0; station < size; station++)
        {
            byStation[station] = Array.FindAll(arcs, arc => arc.From == station);
        }

        return byStation;
    }

    /// <summary>The recursion is no deeper than the window is long.</summary>
    private bool Extend(BitSet pending, int movesLeft, IndexedMove last)
    {
        int needed = _bound.Of(_window, pending);
        if (needed > movesLeft || steps.Taken > _end)
        {
            return false;
        }

        if (needed == 0 && AreTrainsAtTargets())
        {
            return true;
        }

        int slack = movesLeft;
        foreach (int wagon in pending)
        {
            slack -= _bound.Connections(_window.WagonAt[wagon], _window.WagonTarget[wagon]);
        }

        for (int train = 0; movesLeft > 0 && train < network.Trains; train++)
        {
            // Moves of two trains can swap places unless they carry the same wagon. So a lower train follows only to take that wagon over.
            int from = _window.TrainAt[train];
            foreach (int wagon in pending)
            {
                if (_window.WagonAt[wagon] == from && (train >= last.Train || wagon == last.Wagon) && TryRuns(train, wagon))
                {
                    return true;
                }
            }

            if (train >= last.Train && slack > 0 && TryRuns(train, load: null))
            {
                return true;
            }
        }

        return false;

        bool TryRuns(int train, int? load)
        {
            foreach (var (from, to, length) in _arcsFrom[train][_window.TrainAt[train]])
            {
                steps.Take(2);
                bool turnsBack = train == last.Train && load == last.Wagon && to == last.From;
                if (length > _window.Fuel[train] || turnsBack || (load is { } carried && !MayCarry(carried, from, to, slack)))
                {
                    continue;
                }

                var move = new IndexedMove(train, from, to, load);
                Place(move, to, -length);
                _moves.Add(move);
                if (Extend(load is { } wagon && to == _window.WagonTarget[wagon] ? pending.Without(wagon) : pending, movesLeft - 1, move))
                {
                    return true;
                }

                _moves.RemoveAt(_moves.Count - 1);
                Place(move, from, length);
            }

            return false;
        }
    }

    /// <summary>A wagon that reaches its destination stays there, so it may not pass it on the way to another target.</summary>
    private bool MayCarry(int wagon, int from, int to, int slack)
    {
        int target = _window.WagonTarget[wagon];
        return (to == target || to != network.Destination[wagon]) && 1 + _bound.Connections(to, target) - _bound.Connections(from, target) <= slack;
    }

    private void Place(IndexedMove move, int station, long fuelChange)
    {
        (_window.TrainAt[move.Train], _window.Fuel[move.Train]) = (station, _window.Fuel[move.Train] + fuelChange);
        if (move.Wagon is { } wagon)
        {
            _window.WagonAt[wagon] = station;
        }
    }

    private bool AreTrainsAtTargets() =>
        _window.TrainTarget.Select((target, train) => target == Window.Anywhere || target == _window.TrainAt[train]).All(isThere => isThere);
}
