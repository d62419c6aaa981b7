using TrainEmpire.Core.Model;

namespace TrainEmpire.Core.Solving;

internal enum Engine
{
    None,
    Search,
    BranchAndCut,
}

/// <param name="Prover">The engine that proved the score.</param>
/// <param name="Nodes">The nodes that branch and cut worked on.</param>
/// <param name="Cuts">The cuts that it added.</param>
internal readonly record struct Statistics(Engine Prover, long Nodes, long Cuts);

/// <summary>The best plan found, what it scores, and a score that no plan can beat.</summary>
/// <param name="Steps">Those of both engines together.</param>
internal sealed record Solution(int Best, int Bound, ValueList<Move> Plan, long Steps, Statistics Statistics = default)
{
    public bool IsProven => Best == Bound;
}
