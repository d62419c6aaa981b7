using TrainEmpire.Core.Model;
using TrainEmpire.Core.Solving.Determinism;
using TrainEmpire.Core.Solving.Formulation;
using TrainEmpire.Core.Solving.Geometry;
using TrainEmpire.Core.Solving.Linear;
using TrainEmpire.Core.Solving.Options;

namespace TrainEmpire.Core.Solving.Cuts;

/// <summary>Looks for regions of the trains that give a broken <see cref="ReachCut"/>.</summary>
internal sealed class ReachSeparator
{
    private const int MostRegions = 100;

    private readonly Network _network;
    private readonly SolverOptions _options;
    private readonly StepCounter _steps;
    private readonly Support _support;
    private readonly ReachCut _cut;
    private readonly BitSet[] _regions;
    private readonly BitSet[] _wagonRegions;
    private readonly Stack<(BitSet Inside, BitSet Outside)> _open = new();

    public ReachSeparator(Network network, FlowModel model, SolverOptions options, StepCounter steps)
    {
        (_network, _options, _steps, _support) = (network, options, steps, new Support(model, steps));
        _cut = new ReachCut(model, _support, steps);
        (_regions, _wagonRegions) = (new BitSet[network.Trains], new BitSet[network.Size]);
    }

    public void Separate(double[] point, double leastViolation, List<Constraint> found)
    {
        _support.Load(point);
        int before = found.Count;
        for (int train = 0; train < _network.Trains && _options.Uses(Techniques.ReachCuts); train++)
        {
            SeparateAlone(train, leastViolation, found);
        }

        if (found.Count == before && _options.Uses(Techniques.DeadlockCuts))
        {
            SeparateTogether(leastViolation, found);
        }
    }

    /// <summary>Lets the other trains go anywhere, and tries the connected regions that this one seldom leaves empty.</summary>
    private void SeparateAlone(int train, double least, List<Constraint> found)
    {
        _regions.AsSpan().Fill(ReachCut.Everywhere);
        BitSet best = default;
        _open.Clear();
        _open.Push((default(BitSet).With(_network.Tracks[train].Start), default));
        for (int tried = 0; _open.Count > 0 && tried < MostRegions; tried++)
        {
            var (inside, outside) = _open.Pop();
            var (next, surelyFirst) = Border(train, inside, outside);
            if (surelyFirst >= 1 - least)
            {
                continue;
            }

            if (next >= 0)
            {
                _open.Push((inside.With(next), outside));
                _open.Push((inside, outside.With(next)));
                continue;
            }

            _regions[train] = inside;
            if (_cut.Violation(_regions, least) is var violation && violation > least + Support.Trace)
            {
                (best, least) = (inside, violation);
            }
        }

        if (!best.IsEmpty)
        {
            _regions[train] = best;
            _cut.Violation(_regions, 0);
            found.Add(_cut.Build());
        }
    }

    /// <returns>An undecided station that the train goes to, or −1; and how much it leaves empty or with a wagon from inside.</returns>
    private (int Next, double SurelyFirst) Border(int train, BitSet inside, BitSet outside)
    {
        var (next, first) = (-1, 0.0);
        _steps.TakeOperations(20 + (5 * _support.Moves[train].Count));
        foreach (var (wagon, _, from, to, amount) in _support.Moves[train])
        {
            if (inside.Contains(from) && !inside.Contains(to))
            {
                next = outside.Contains(to) ? next : to;
                first += outside.Contains(to) && (wagon == Support.NoWagon || inside.Contains(wagon)) ? amount : 0;
            }
        }

        return (next, first);
    }

    /// <summary>Plays the solution with no regard to fuel, the heaviest possible move first, until the trains wait on each other.</summary>
    private void SeparateTogether(double least, List<Constraint> found)
    {
        for (int train = 0; train < _regions.Length; train++)
        {
            _regions[train] = default(BitSet).With(_network.Tracks[train].Start);
        }

        for (int wagon = 0; wagon < _wagonRegions.Length; wagon++)
        {
            _wagonRegions[wagon] = default(BitSet).With(wagon);
        }

        for (double threshold = 0.9; threshold > 0; threshold -= 0.2)
        {
            while (Advance(threshold))
            {
            }

            if (_cut.Violation(_regions, least) > least)
            {
                // The fewer trains that it holds back, the more solutions the cut breaks.
                for (int train = 0; train < _regions.Length; train++)
                {
                    (var region, _regions[train]) = (_regions[train], ReachCut.Everywhere);
                    _regions[train] = _cut.Violation(_regions, least) > least ? ReachCut.Everywhere : region;
                }

                _cut.Violation(_regions, least);
                found.Add(_cut.Build());
                return;
            }
        }
    }

    private bool Advance(double threshold)
    {
        bool hasGrown = false;
        foreach (var moves in _support.Moves)
        {
            _steps.TakeOperations(6 * moves.Count);
            foreach (var (wagon, train, from, to, amount) in moves)
            {
                var both = wagon == Support.NoWagon ? _regions[train] : _regions[train].Within(_wagonRegions[wagon]);
                if (amount > threshold && both.Contains(from) && !both.Contains(to))
                {
                    (_regions[train], hasGrown) = (_regions[train].With(to), true);
                    if (wagon != Support.NoWagon)
                    {
                        _wagonRegions[wagon] = _wagonRegions[wagon].With(to);
                    }
                }
            }
        }

        return hasGrown;
    }
}
