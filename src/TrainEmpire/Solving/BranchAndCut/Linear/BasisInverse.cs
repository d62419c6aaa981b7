using TrainEmpire.Solving.Common.Determinism;

namespace TrainEmpire.Solving.BranchAndCut.Linear;

/// <summary>Solves with the basis matrix: by its LU factors, and the pivots since then in product form.</summary>
internal sealed class BasisInverse(StepCounter steps)
{
    private const int MostUpdates = 100;

    private readonly LuFactorization _factorization = new(steps);
    private readonly EtaFile _lower = new();
    private readonly EtaFile _upper = new();
    private readonly EtaFile _lowerTransposed = new();
    private readonly EtaFile _upperTransposed = new();
    private readonly EtaFile _updates = new();

    public int Updates => _updates.Count;

    /// <summary>Whether the updates have made solving so slow, or so inexact, that new factors are worth their cost.</summary>
    public bool IsStale => Updates >= MostUpdates || _updates.Nonzeros > 1000 + (2 * (_lower.Nonzeros + _upper.Nonzeros));

    /// <inheritdoc cref="LuFactorization.Factorize"/>
    public void Factorize(Matrix matrix, Span<int> basic)
    {
        _factorization.Factorize(matrix, basic, _lower, _upper);
        _lowerTransposed.Transpose(_lower, basic.Length);
        _upperTransposed.Transpose(_upper, basic.Length);
        _updates.Truncate(0);
        steps.TakeOperations((30 * basic.Length) + (8 * (_lower.Nonzeros + _upper.Nonzeros)));
    }

    public void Solve(double[] vector) => steps.TakeOperations(_lower.Apply(vector) + _upper.Apply(vector) + _updates.Apply(vector));

    public void Solve(double[] one, double[] other) =>
        steps.TakeOperations(_lower.Apply(one, other) + _upper.Apply(one, other) + _updates.Apply(one, other));

    public void SolveTransposed(double[] vector) =>
        steps.TakeOperations(_updates.ApplyTransposed(vector) + _upperTransposed.Apply(vector) + _lowerTransposed.Apply(vector));

    /// <summary>Replaces the basic variable of a row with one whose column has been through <see cref="Solve(double[])"/>.</summary>
    public void Update(int row, WorkVector column)
    {
        foreach (int other in column.Nonzeros)
        {
            if (other != row)
            {
                _updates.Add(other, column.Values[other]);
            }
        }

        _updates.Close(row, 1 / column.Values[row]);
    }

    public void UndoUpdatesAfter(int count) => _updates.Truncate(count);
}
