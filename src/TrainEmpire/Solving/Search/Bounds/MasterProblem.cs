using TrainEmpire.Model;
using TrainEmpire.Solving.Common.Determinism;
using TrainEmpire.Solving.Common.Geometry;

namespace TrainEmpire.Solving.Search.Bounds;

/// <summary>
/// The master problem: the sets of wagons that are not yet known to be impossible. A plan still works when a wagon is
/// left out of it, so a set is ruled out by any impossible set within it, and by any knapsack cut that it breaks.
/// </summary>
internal sealed class MasterProblem
{
    private const int MostKnapsacks = 1 << 10;
    private const int MostImpossibleSets = 1 << 16;

    private readonly Network _network;
    private readonly StepCounter _steps;
    private readonly int[] _mostValuableFirst;
    private readonly List<KnapsackCut> _knapsacks = [];
    private readonly List<BitSet> _impossible = [];

    public MasterProblem(Network network, StepCounter steps)
    {
        (_network, _steps) = (network, steps);
        _mostValuableFirst = Sorted.Range(network.Size, (a, b) => network.Value[a] > network.Value[b]);
    }

    public void Forbid(BitSet wagons) => AddWithin(MostImpossibleSets, _impossible, wagons);

    public void Add(DualSolution dual) => AddWithin(MostKnapsacks, _knapsacks, new KnapsackCut(_network, dual));

    public bool Admits(BitSet wagons)
    {
        _steps.Take((_knapsacks.Count * 8) + _impossible.Count);
        foreach (var knapsack in _knapsacks)
        {
            if (knapsack.LeftAfter(wagons) < 0)
            {
                return false;
            }
        }

        foreach (var impossible in _impossible)
        {
            if (wagons.Contains(impossible))
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>Offers each admitted set that is worth more than the value to beat, and grows it further if it is accepted.</summary>
    public void Explore(Func<int> valueToBeat, Func<BitSet, bool> accept, Func<bool> mustStop)
    {
        Grow(_network.Required, _network.WagonsWorthMoving.Without(_network.Required));

        // No deeper than there are wagons.
        void Grow(BitSet chosen, BitSet open)
        {
            foreach (int wagon in _mostValuableFirst)
            {
                if (!open.Contains(wagon))
                {
                    continue;
                }

                if (mustStop() || !MayBeat(valueToBeat(), chosen, open))
                {
                    return;
                }

                open = open.Without(wagon);
                var grown = chosen.With(wagon);
                if (Admits(grown) && (_network.ValueOf(grown) <= valueToBeat() || accept(grown)))
                {
                    Grow(grown, open);
                }
            }
        }
    }

    /// <summary>The value of the best admitted set if it can be found in the steps given, or else a looser bound.</summary>
    public int BoundAbove(int best, long steps)
    {
        long end = _steps.Taken + steps;
        Explore(() => best, wagons => (best = _network.ValueOf(wagons)) > 0, () => _steps.Taken > end);
        return _steps.Taken <= end ? best : (int)_knapsacks.Min(knapsack => knapsack.MostValue(default, _network.WagonsWorthMoving));
    }

    /// <summary>Forgetting the oldest fact caps the memory, and costs only time.</summary>
    private static void AddWithin<T>(int most, List<T> facts, T fact)
    {
        facts.RemoveRange(0, facts.Count == most ? 1 : 0);
        facts.Add(fact);
    }

    private bool MayBeat(int value, BitSet chosen, BitSet open)
    {
        _steps.Take(_knapsacks.Count * _network.Size);
        foreach (var knapsack in _knapsacks)
        {
            if (knapsack.MostValue(chosen, open) <= value)
            {
                return false;
            }
        }

        return true;
    }
}
