using TrainEmpire.Solving.Common.Determinism;

namespace TrainEmpire.Solving.BranchAndCut.Linear;

/// <summary>
/// Covers a demand for each row with the least total of columns, by a dense primal simplex. The caller offers the columns one at a time.
/// Only the dual prices are read, and they only suggest a cut's weights, so rounding errors do no harm.
/// </summary>
internal sealed class CoveringProgram
{
    private const double Tolerance = 1e-7;

    private readonly StepCounter _steps;
    private readonly double[][] _inverse;
    private readonly double[] _values;
    private readonly double[] _direction;

    /// <summary>Starts with a unit column for each row.</summary>
    public CoveringProgram(double[] demand, StepCounter steps)
    {
        // Small, uneven additions keep ties from stalling the method.
        _values = [.. demand.Select((amount, row) => amount + (Tolerance * (row + 1)))];
        _inverse = [.. demand.Select((_, row) => demand.Select((_, column) => row == column ? 1.0 : 0).ToArray())];
        (Prices, _direction, _steps) = ([.. demand.Select(_ => 1.0)], new double[demand.Length], steps);
    }

    /// <summary>The dual price of each row. At the optimum, no column is worth more than 1 at these prices.</summary>
    public double[] Prices { get; }

    /// <summary>The total of the columns in the present cover.</summary>
    public double Total(double[] demand) => demand.Select((amount, row) => amount * Prices[row]).Sum();

    /// <summary>Lets a row with a negative price be covered more than it demands.</summary>
    /// <returns>Whether there was such a row.</returns>
    public bool TryEnterSurplus()
    {
        int row = Array.IndexOf(Prices, Prices.Min());
        for (int i = 0; i < _direction.Length; i++)
        {
            _direction[i] = -_inverse[i][row];
        }

        return TryPivot(-Prices[row]);
    }

    /// <returns>Whether the column makes the cover smaller.</returns>
    public bool TryEnter(int[] column)
    {
        for (int i = 0; i < _direction.Length; i++)
        {
            _direction[i] = Dot(_inverse[i], column);
        }

        return TryPivot(Dot(Prices, column) - 1);
    }

    private static double Dot(double[] row, int[] column)
    {
        double sum = 0;
        for (int i = 0; i < row.Length; i++)
        {
            sum += row[i] * column[i];
        }

        return sum;
    }

    private static void AddMultiple(double[] target, double factor, double[] source)
    {
        for (int i = 0; factor != 0 && i < target.Length; i++)
        {
            target[i] += factor * source[i];
        }
    }

    private bool TryPivot(double gain)
    {
        int leaving = -1;
        for (int row = 0; gain > Tolerance && row < _values.Length; row++)
        {
            bool isTighter = leaving < 0 || _values[row] * _direction[leaving] < _values[leaving] * _direction[row];
            leaving = _direction[row] > Tolerance && isTighter ? row : leaving;
        }

        _steps.TakeOperations(20 * _values.Length);
        if (leaving < 0)
        {
            return false;
        }

        double[] pivotRow = _inverse[leaving];
        for (int i = 0; i < pivotRow.Length; i++)
        {
            pivotRow[i] /= _direction[leaving];
        }

        (_values[leaving], _direction[leaving]) = (_values[leaving] / _direction[leaving], 0);
        for (int row = 0; row < _values.Length; row++)
        {
            AddMultiple(_inverse[row], -_direction[row], pivotRow);
        }

        AddMultiple(_values, -_values[leaving], _direction);
        AddMultiple(Prices, -gain, pivotRow);
        _steps.TakeOperations(_values.Length * _values.Length * 3 / 2);
        return true;
    }
}
