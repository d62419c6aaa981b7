using TrainEmpire.Model;
using TrainEmpire.Solving.BranchAndCut.Formulation;
using TrainEmpire.Solving.BranchAndCut.Linear;
using TrainEmpire.Solving.Common.Determinism;
using TrainEmpire.Solving.Common.Geometry;

namespace TrainEmpire.Solving.BranchAndCut.Cuts;

/// <summary>Looks for each train's most broken <see cref="ReachCut"/>, among the connected regions that it seldom leaves.</summary>
internal sealed class ReachSeparator
{
    private const int MostRegions = 100;

    private readonly Network _network;
    private readonly StepCounter _steps;
    private readonly Support _support;
    private readonly ReachCut _cut;
    private readonly Stack<(BitSet Inside, BitSet Outside)> _open = new();

    public ReachSeparator(Network network, FlowModel model, StepCounter steps)
    {
        (_network, _steps, _support) = (network, steps, new Support(model, steps));
        _cut = new ReachCut(network, model, _support, steps);
    }

    public void Separate(double[] point, double leastViolation, List<Constraint> found)
    {
        _support.Load(point);
        for (int train = 0; train < _network.Trains; train++)
        {
            if (BestRegion(train, leastViolation) is { IsEmpty: false } region)
            {
                _cut.Violation(train, region, least: 0);
                found.Add(_cut.Build());
            }
        }
    }

    /// <summary>Puts one station at a time inside or outside, and gives up where too much leaves for any cut to be broken.</summary>
    private BitSet BestRegion(int train, double least)
    {
        BitSet best = default;
        _open.Clear();
        _open.Push((best.With(_network.Tracks[train].Start), default));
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
            }
            else if (_cut.Violation(train, inside, least) is var violation && violation > least + Support.Trace)
            {
                (best, least) = (inside, violation);
            }
        }

        return best;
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
                first += outside.Contains(to) && (wagon == Support.NoWagon || inside.Contains(_network.Origin[wagon])) ? amount : 0;
            }
        }

        return (next, first);
    }
}
