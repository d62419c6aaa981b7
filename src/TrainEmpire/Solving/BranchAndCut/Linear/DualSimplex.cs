using System.Numerics;
using System.Runtime.InteropServices;
using TrainEmpire.Solving.Common.Determinism;

namespace TrainEmpire.Solving.BranchAndCut.Linear;

internal enum SimplexStatus
{
    Optimal,
    Infeasible,

    /// <summary>The cost has passed the cutoff.</summary>
    CutOff,

    /// <summary>The pivots have run out, and another call can go on.</summary>
    Unfinished,

    /// <summary>Rounding errors keep the simplex from making progress.</summary>
    Stuck,
}

/// <summary>
/// The revised dual simplex method with steepest-edge pricing (Forrest and Goldfarb 1992). Every variable has two bounds,
/// so any basis is dual feasible once each variable stands at the right one, and there is no first phase.
/// It works in doubles, in a fixed order. Its results only guide the search, and prove nothing: see <see cref="SafeBound"/>.
/// </summary>
internal sealed class DualSimplex(Matrix matrix, double[] cost, double[] lower, double[] upper, int mostRows, StepCounter steps)
{
    public const double PrimalTolerance = 1e-7;

    private const double LeastWeight = 1e-4;

    private readonly BasisInverse _inverse = new(steps);
    private readonly RatioTest _ratioTest = new(matrix.Columns + mostRows, steps);
    private readonly Vertex _saved = new(matrix.Columns, mostRows);
    private readonly double[] _pivotRow = new double[matrix.Columns + mostRows];
    private readonly WorkVector _inverseRow = new(mostRows);
    private readonly WorkVector _column = new(mostRows);
    private readonly double[] _shift = new double[mostRows];
    private readonly double[] _projection = new double[mostRows];

    public Vertex Vertex { get; } = new(matrix.Columns, mostRows);

    /// <summary>After <see cref="SimplexStatus.Infeasible"/>: multipliers that combine the rows into one that no point can keep.</summary>
    public double[] Ray => _inverseRow.Values;

    public bool IsStale => _inverse.IsStale;

    /// <summary>Starts afresh from the basic variables and the directions in <see cref="Vertex"/>.</summary>
    public void Refactorize()
    {
        _inverse.Factorize(matrix, Vertex.Basic.AsSpan(0, matrix.Rows));
        for (int row = 0; row < matrix.Rows; row++)
        {
            _column.Values[row] = -cost[Vertex.Basic[row]];
        }

        _inverse.SolveTransposed(_column.Values);
        steps.TakeOperations(matrix.Combine(_column, Vertex.ReducedCost));
        AddMultiple(Vertex.ReducedCost, 1, cost, matrix.Columns);
        FitToBounds();
    }

    /// <summary>Puts each nonbasic variable at the bound that its reduced cost asks for, and works out the basic ones.</summary>
    public void FitToBounds()
    {
        double[] direction = Vertex.Direction, reducedCost = Vertex.ReducedCost, value = Vertex.Value;
        var basic = Vertex.Basic.AsSpan(0, matrix.Rows);
        foreach (int variable in basic)
        {
            (direction[variable], reducedCost[variable]) = (double.NaN, 0);
        }

        Array.Clear(value, 0, basic.Length);
        double total = 0;
        int work = 6 * matrix.Variables;
        for (int variable = 0, end = matrix.Variables; variable < end; variable++)
        {
            if (double.IsNaN(direction[variable]))
            {
                direction[variable] = 0;
                continue;
            }

            bool hasSide = Math.Abs(reducedCost[variable]) > 10 * RatioTest.DualTolerance;
            bool isAtUpper = hasSide ? reducedCost[variable] < 0 : direction[variable] < 0;
            direction[variable] = lower[variable] == upper[variable] ? 0 : isAtUpper ? -1 : 1;
            if (NonbasicValue(variable) is var at and not 0)
            {
                work += matrix.AddColumnTo(value, variable, -at);
                total += reducedCost[variable] * at;
            }
        }

        _inverse.Solve(value);
        Vertex.Cost = total;
        steps.TakeOperations(work);
    }

    public double NonbasicValue(int variable) => Vertex.Direction[variable] < 0 ? upper[variable] : lower[variable];

    /// <summary>Pivots until the solution is feasible or costs more than the cutoff.</summary>
    public SimplexStatus Solve(double cutoff, int pivots, bool mayRefactorize = true)
    {
        for (; Vertex.Cost <= cutoff; pivots--)
        {
            if (mayRefactorize && _inverse.IsStale)
            {
                Refactorize();
            }

            var (row, excess) = ChooseLeavingRow();
            if (row < 0 || pivots <= 0)
            {
                return row < 0 ? SimplexStatus.Optimal : SimplexStatus.Unfinished;
            }

            steps.TakeOperations(matrix.Combine(RowOfInverse(row), _pivotRow));
            int entering = _ratioTest.Choose(_pivotRow.AsSpan(0, matrix.Variables), excess, Vertex, lower, upper);
            steps.TakeOperations((6 * matrix.Rows) + matrix.Columns);
            if (entering < 0)
            {
                AddMultiple(Ray, excess > 0 ? 0 : -2, Ray, matrix.Rows);
                return SimplexStatus.Infeasible;
            }

            if (!TryPivot(row, entering, leavesAtUpper: excess > 0))
            {
                if (!mayRefactorize || _inverse.Updates == 0)
                {
                    return SimplexStatus.Stuck;
                }

                Refactorize();
            }
        }

        return SimplexStatus.CutOff;
    }

    /// <summary>Makes a few pivots under other bounds for a basic variable, tells the cost that they reach, and takes them back.</summary>
    public double Probe(int variable, double from, double to, double cutoff, int pivots)
    {
        int updates = _inverse.Updates;
        var bounds = (lower[variable], upper[variable]);
        _saved.CopyFrom(Vertex, matrix.Rows);
        (lower[variable], upper[variable]) = (from, to);
        double reached = Solve(cutoff, pivots, mayRefactorize: false) == SimplexStatus.Infeasible ? double.MaxValue : Vertex.Cost;
        (lower[variable], upper[variable]) = bounds;
        Vertex.CopyFrom(_saved, matrix.Rows);
        _inverse.UndoUpdatesAfter(updates);
        steps.TakeOperations(2 * matrix.Variables);
        return reached;
    }

    /// <summary>The multipliers that combine the rows into a row of the tableau.</summary>
    private WorkVector RowOfInverse(int row)
    {
        Array.Clear(_inverseRow.Values, 0, matrix.Rows);
        _inverseRow.Values[row] = 1;
        _inverse.SolveTransposed(_inverseRow.Values);
        return _inverseRow;
    }

    /// <summary>Each element is worked out on its own, so the vectors' width makes no difference to the result.</summary>
    private static void AddMultiple(double[] target, double factor, double[] source, int count)
    {
        var targets = MemoryMarshal.Cast<double, Vector<double>>(target.AsSpan(0, count));
        var sources = MemoryMarshal.Cast<double, Vector<double>>(source.AsSpan(0, count));
        var factors = new Vector<double>(factor);
        for (int i = 0; i < targets.Length; i++)
        {
            targets[i] += factors * sources[i];
        }

        for (int i = targets.Length * Vector<double>.Count; i < count; i++)
        {
            target[i] += factor * source[i];
        }
    }

    private (int Row, double Excess) ChooseLeavingRow()
    {
        double[] value = Vertex.Value, weight = Vertex.Weight, least = lower, most = upper;
        var basic = Vertex.Basic.AsSpan(0, matrix.Rows);
        var (best, bestExcess, steepest) = (-1, 0.0, 1e-30);
        for (int row = 0; row < basic.Length; row++)
        {
            int variable = basic[row];
            double above = value[row] - most[variable], below = value[row] - least[variable];
            double excess = 0.5 * (above + Math.Abs(above) + (below - Math.Abs(below)));
            if (excess * excess > steepest * weight[variable] && Math.Abs(excess) > PrimalTolerance)
            {
                (best, bestExcess, steepest) = (row, excess, excess * excess / weight[variable]);
            }
        }

        return (best, bestExcess);
    }

    /// <returns>False, with nothing changed, if the pivot differs by row and by column: then the factors have drifted.</returns>
    private bool TryPivot(int row, int entering, bool leavesAtUpper)
    {
        int rows = matrix.Rows, leaving = Vertex.Basic[row];
        Array.Clear(_column.Values, 0, rows);
        matrix.AddColumnTo(_column.Values, entering, 1);
        Array.Copy(_inverseRow.Values, _projection, rows);
        _inverse.Solve(_column.Values, _projection);
        _column.FindNonzeros(rows);
        double pivot = _column.Values[row];
        if (!(Math.Abs(pivot - _pivotRow[entering]) <= 1e-5 * Math.Abs(pivot)))
        {
            return false;
        }

        Flip(_ratioTest.Flips);
        UpdateWeights(row, entering);

        // Within the tolerance the reduced cost may have the wrong sign. Calling it zero keeps the step from going back.
        double reducedCost = Vertex.ReducedCost[entering] * Vertex.Direction[entering] > 0 ? Vertex.ReducedCost[entering] : 0;
        double step = (Vertex.Value[row] - (leavesAtUpper ? upper[leaving] : lower[leaving])) / pivot;
        AddMultiple(Vertex.ReducedCost, -reducedCost / pivot, _pivotRow, matrix.Variables);
        AddMultiple(Vertex.Value, -step, _column.Values, rows);
        Vertex.Cost += reducedCost * step;
        (Vertex.Basic[row], Vertex.Value[row]) = (entering, NonbasicValue(entering) + step);
        (Vertex.Direction[entering], Vertex.ReducedCost[entering]) = (0, 0);
        Vertex.Direction[leaving] = lower[leaving] == upper[leaving] ? 0 : leavesAtUpper ? -1 : 1;
        _inverse.Update(row, _column);
        return true;
    }

    private void Flip(List<int> variables)
    {
        if (variables.Count == 0)
        {
            return;
        }

        Array.Clear(_shift, 0, matrix.Rows);
        foreach (int variable in variables)
        {
            double move = Vertex.Direction[variable] * (upper[variable] - lower[variable]);
            steps.TakeOperations(matrix.AddColumnTo(_shift, variable, move));
            Vertex.Cost += Vertex.ReducedCost[variable] * move;
            Vertex.Direction[variable] *= -1;
        }

        _inverse.Solve(_shift);
        AddMultiple(Vertex.Value, -1, _shift, matrix.Rows);
    }

    private void UpdateWeights(int row, int entering)
    {
        double[] weight = Vertex.Weight, projection = _projection, column = _column.Values;
        int[] basic = Vertex.Basic;
        double length = 0, inverse = 1 / column[row];
        foreach (int other in _inverseRow.Nonzeros)
        {
            length += _inverseRow.Values[other] * _inverseRow.Values[other];
        }

        foreach (int other in _column.Nonzeros)
        {
            double ratio = column[other] * inverse;
            double updated = weight[basic[other]] + (ratio * ((ratio * length) - (2 * projection[other])));
            weight[basic[other]] = updated > LeastWeight ? updated : LeastWeight;
        }

        steps.TakeOperations(8 * _column.Nonzeros.Length);
        weight[entering] = Math.Max(LeastWeight, length * inverse * inverse);
    }
}
