using TrainEmpire.Solving.BranchAndCut.Linear;

namespace TrainEmpire.Solving.BranchAndCut.Branching;

/// <summary>The branching that made a node. The pseudo-costs learn from it once the node's relaxation is solved.</summary>
/// <param name="Column">The column that was branched on.</param>
/// <param name="Distance">How far the column had to move from its fractional value; negative if down.</param>
/// <param name="ParentObjective">The objective of the parent's relaxation.</param>
internal readonly record struct Branch(int Column, double Distance, double ParentObjective);

/// <summary>An open node of the tree: the solutions that keep some bounds on their columns.</summary>
/// <param name="Restrictions">Those bounds.</param>
/// <param name="Bound">An objective that none of the solutions exceeds.</param>
/// <param name="Estimate">The objective that the node's relaxation is likely to have.</param>
/// <param name="Basis">The basis that the simplex starts from.</param>
/// <param name="Branch">The branching that made the node; null once the pseudo-costs have learnt from it.</param>
/// <param name="Depth">The number of branchings since the root.</param>
internal sealed record Node(Restriction? Restrictions, long Bound, double Estimate, Basis Basis, Branch? Branch, int Depth)
{
    /// <summary>About what a hundredth of a tank costs in the relaxation's tie-breakers.</summary>
    private const double BonusPerLevel = 1e-4;

    /// <summary>Decides between nodes of equal bound. Deeper ones get a small bonus, because they are nearer to an integral solution.</summary>
    public double Priority => Estimate + (BonusPerLevel * Depth);

    /// <summary>The steps that the sequencer gets for this node's integral solution. It doubles each time that they are too few.</summary>
    public long Effort { get; init; }
}
