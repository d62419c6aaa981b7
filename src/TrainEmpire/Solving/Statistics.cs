namespace TrainEmpire.Solving;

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
