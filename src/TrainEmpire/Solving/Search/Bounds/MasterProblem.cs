using TrainEmpire.Model;
using TrainEmpire.Solving.Common.Determinism;
using TrainEmpire.Solving.Common.Geometry;

namespace TrainEmpire.Solving.Search.Bounds;

/// <summary>
/// The master problem: the sets of wagons that are not yet known to be infeasible. A plan still works when a wagon is
/// left out of it, so a set is ruled out by any infeasible subset, and by any knapsack cut that it breaks.
/// </summary>
internal sealed class MasterProblem
{
    private const int MostKnapsacks = 1 << 10;
    private const int MostImpossibleSets = 1 << 16;

    private readonly Network _network;
    private readonly StepCounter _steps;
    private readonly List<KnapsackCut> _knapsacks = [];
    private readonly List<BitSet> _impossible = [];

    public MasterProblem(Network network, StepCounter steps)
    {
        (_network, _steps) = (network, steps);
        MostValuableFirst = Sorted.Range(network.Size, (a, b) => network.Value[a] > network.Value[b]);
    }

    public int[] MostValuableFirst { get; }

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

    /// <summary>The value of the best admitted set if it can be found in the steps given, or else a looser bound.</summary>
    public long BoundAbove(int best, long steps)
    {
        long end = _steps.Taken + steps;
        var sets = new WagonSets(this, _network);
        while (!sets.IsFinished && _steps.Taken < end)
        {
            if (sets.Next(best) is { } wagons)
            {
                best = _network.ValueOf(wagons);
                sets.Extend();
            }
        }

        return sets.IsFinished ? best : _knapsacks.Min(knapsack => knapsack.MostValue(default, _network.WagonsWorthMoving));
    }

    /// <summary>Drops the oldest entry when the list is full. That caps the memory, and only weakens pruning.</summary>
    private static void AddWithin<T>(int most, List<T> facts, T fact)
    {
        facts.RemoveRange(0, facts.Count == most ? 1 : 0);
        facts.Add(fact);
    }

    /// <summary>Whether the chosen wagons and some of the open ones could be worth more than a value.</summary>
    public bool MayBeat(int value, BitSet chosen, BitSet open)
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
