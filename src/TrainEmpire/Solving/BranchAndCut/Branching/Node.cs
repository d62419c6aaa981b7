using TrainEmpire.Solving.BranchAndCut.Linear;

namespace TrainEmpire.Solving.BranchAndCut.Branching;

/// <summary>How a node came of its parent, for learning what that kind of branch gains.</summary>
/// <param name="Column">The column that was branched on.</param>
/// <param name="Distance">How far it had to move; negative if down.</param>
/// <param name="ParentObjective">What the relaxation gave before.</param>
internal readonly record struct Branch(int Column, double Distance, double ParentObjective);

/// <summary>A part of the solutions that is still to be searched.</summary>
/// <param name="Restrictions">What sets it apart.</param>
/// <param name="Bound">An objective that none of them exceeds.</param>
/// <param name="Estimate">What its relaxation is likely to give.</param>
/// <param name="Basis">Where its relaxation starts.</param>
/// <param name="Branch">How it arose, until that has been learnt from.</param>
internal sealed record Node(Restriction? Restrictions, long Bound, double Estimate, Basis Basis, Branch? Branch)
{
    /// <summary>The steps that ordering its integral solution may take, if less has been tried in vain.</summary>
    public long Effort { get; init; }
}
