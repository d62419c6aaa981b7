namespace TrainEmpire.Solving.BranchAndCut.Branching;

/// <summary>What branching on each column has cost the objective so far, for each unit that the column had to move.</summary>
internal sealed class PseudoCosts(int columns)
{
    /// <summary>The loss of a column that has never been tried. It is high, so that the column is tried soon.</summary>
    private const double UnknownLoss = 1000;

    // For each column, down and then up.
    private readonly (double Loss, int Cases)[] _all = new (double, int)[2 * columns];
    private readonly (double Loss, int Cases)[] _unshared = new (double, int)[2 * columns];

    /// <summary>The number of samples for a column's less tried direction.</summary>
    public int Cases(int column) => Math.Min(_all[2 * column].Cases, _all[(2 * column) + 1].Cases);

    public double Down(int column) => Mean(2 * column);

    public double Up(int column) => Mean((2 * column) + 1);

    /// <param name="objective">What the relaxation gave after the branch.</param>
    public void Learn(Branch branch, double objective)
    {
        int side = (2 * branch.Column) + (branch.Distance > 0 ? 1 : 0);
        double loss = Math.Max(0, branch.ParentObjective - objective) / Math.Max(0.05, Math.Abs(branch.Distance));
        Add(ref _all[side], (loss, 1));
        Add(ref _unshared[side], (loss, 1));
    }

    /// <summary>Tells each of two workers what the other has learnt since their last exchange.</summary>
    public void Exchange(PseudoCosts other)
    {
        for (int side = 0; side < _all.Length; side++)
        {
            Add(ref _all[side], other._unshared[side]);
            Add(ref other._all[side], _unshared[side]);
            _unshared[side] = other._unshared[side] = default;
        }
    }

    private static void Add(ref (double Loss, int Cases) sum, (double Loss, int Cases) more) => sum = (sum.Loss + more.Loss, sum.Cases + more.Cases);

    private double Mean(int side) => _all[side].Cases > 0 ? _all[side].Loss / _all[side].Cases : UnknownLoss;
}
