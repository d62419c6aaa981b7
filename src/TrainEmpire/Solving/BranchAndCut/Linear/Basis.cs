namespace TrainEmpire.Solving.BranchAndCut.Linear;

/// <summary>What it takes to start the simplex again where it stood: the cuts that bound it, and each variable's status.</summary>
/// <param name="Status">A basic variable's steepest-edge weight, which is positive; else 0 at the lower bound and −1 at the upper.</param>
internal sealed record Basis(Constraint[] Cuts, float[] Status)
{
    public int Bytes => (8 * Cuts.Length) + (4 * Status.Length);
}
