using TrainEmpire.Model;
using TrainEmpire.Solving.Common.Determinism;
using TrainEmpire.Solving.Common.Geometry;

namespace TrainEmpire.Solving.BranchAndCut.Formulation;

/// <summary>
/// The connections that a wagon may need to reach its destination. Its path never comes to a station twice, since the wagon
/// could have waited there. So a connection is of no use if some station lies on every path to it and on every path onward.
/// </summary>
internal sealed class WagonGraph
{
    private static readonly BitSet _noWay = new(uint.MaxValue);

    private readonly StepCounter _steps;

    public WagonGraph(Network network, Arc[] arcs, int wagon, StepCounter steps)
    {
        (Wagon, Origin, Destination, _steps) = (wagon, network.Origin[wagon], network.Destination[wagon], steps);
        steps.Take(4 * arcs.Length);
        (Next, Previous) = (new BitSet[network.Size], new BitSet[network.Size]);
        foreach (var (from, to, _) in arcs)
        {
            (Next[from], Previous[to]) = (Next[from].With(to), Previous[to].With(from));
        }

        // Each round but the last takes out a connection.
        for (bool hasShrunk = true; hasShrunk;)
        {
            BitSet[] before = Dominators(Origin, Previous), after = Dominators(Destination, Next);
            (hasShrunk, Unavoidable) = (false, after[Origin]);
            for (int from = 0; from < network.Size; from++)
            {
                foreach (int to in Next[from])
                {
                    if (!before[from].Intersect(after[to]).IsEmpty)
                    {
                        (Next[from], Previous[to], hasShrunk) = (Next[from].Without(to), Previous[to].Without(from), true);
                    }
                }
            }
        }
    }

    public int Wagon { get; }

    public int Origin { get; }

    public int Destination { get; }

    public BitSet[] Next { get; }

    public BitSet[] Previous { get; }

    /// <summary>The stations on every path from the wagon's origin to its destination.</summary>
    public BitSet Unavoidable { get; }

    /// <summary>For each station, the stations on every path between the root and it. An unreachable station gets all stations.</summary>
    private BitSet[] Dominators(int root, BitSet[] towardsRoot)
    {
        BitSet[] dominators = [.. towardsRoot.Select((_, station) => station == root ? default(BitSet).With(root) : _noWay)];
        // Each round but the last takes a station out of some set.
        for (bool hasChanged = true; hasChanged;)
        {
            hasChanged = false;
            for (int station = 0; station < dominators.Length; station++)
            {
                var common = _noWay;
                foreach (int neighbour in towardsRoot[station])
                {
                    common = common.Intersect(dominators[neighbour]);
                }

                common = common.With(station).Intersect(dominators[station]);
                hasChanged |= common != dominators[station];
                dominators[station] = common;
                _steps.Take(2 + towardsRoot[station].Count);
            }
        }

        return dominators;
    }
}
