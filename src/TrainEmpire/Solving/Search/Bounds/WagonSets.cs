using TrainEmpire.Model;
using TrainEmpire.Solving.Common.Geometry;

namespace TrainEmpire.Solving.Search.Bounds;

/// <summary>Lists the sets of wagons that the master problem admits, by branch and bound. Each set grows by the most valuable wagon first.</summary>
internal sealed class WagonSets(MasterProblem master, Network network)
{
    // Each entry stands for the chosen wagons together with at least one of the open ones.
    private readonly Stack<(BitSet Chosen, BitSet Open)> _branches = new([(network.Required, network.WagonsWorthMoving.Without(network.Required))]);
    private (BitSet Chosen, BitSet Open) _latest;

    public bool IsFinished => _branches.Count == 0;

    /// <summary>Takes one branch, and returns its set if that is admitted and beats a value.</summary>
    public BitSet? Next(int valueToBeat)
    {
        var (chosen, open) = _branches.Pop();
        if (open.IsEmpty || !master.MayBeat(valueToBeat, chosen, open))
        {
            return null;
        }

        int wagon = MostValuableOf(open);
        _branches.Push((chosen, open.Without(wagon)));
        _latest = (chosen.With(wagon), open.Without(wagon));
        if (!master.Admits(_latest.Chosen))
        {
            return null;
        }

        if (network.ValueOf(_latest.Chosen) > valueToBeat)
        {
            return _latest.Chosen;
        }

        Extend();
        return null;
    }

    /// <summary>Goes on to add wagons to the latest set. Without this call, the sets that would grow from it are skipped.</summary>
    public void Extend() => _branches.Push(_latest);

    private int MostValuableOf(BitSet wagons)
    {
        int rank = 0;
        while (!wagons.Contains(master.MostValuableFirst[rank]))
        {
            rank++;
        }

        return master.MostValuableFirst[rank];
    }
}
