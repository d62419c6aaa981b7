using TrainEmpire.Core.Solving.Determinism;

namespace TrainEmpire.Core.Solving.Bounds;

/// <summary>
/// The revised simplex method in fixed-point integers, so that every machine makes the same pivots.
/// The caller offers the columns. Rounding makes the duals approximate, and nothing relies on them being more.
/// </summary>
internal sealed class PrimalSimplex(int rows, StepCounter steps)
{
    public const int Places = 24;
    public const long One = 1L << Places;

    private const long SmallestPivot = One >> 10;

    // Column by column.
    private readonly long[] _inverse = new long[rows * rows];
    private readonly long[] _direction = new long[rows];
    private readonly int[] _changed = new int[rows];

    /// <summary>The value of each basic variable. It starts as the right-hand side.</summary>
    public long[] Values { get; } = new long[rows];

    /// <summary>The dual price of each row. It starts as the cost of the row's unit column.</summary>
    public long[] Duals { get; } = new long[rows];

    /// <summary>Makes the unit columns the basis.</summary>
    public void Reset()
    {
        Array.Clear(_inverse, 0, _inverse.Length);
        for (int row = 0; row < rows; row++)
        {
            _inverse[(row * rows) + row] = One;
        }
    }

    /// <summary>Adds an entry to the column that is about to enter.</summary>
    public void Put(int row, long amount)
    {
        steps.Take(rows / 2);
        var column = _inverse.AsSpan(row * rows, rows);
        for (int i = 0; i < column.Length; i++)
        {
            _direction[i] += (column[i] * amount) >> Places;
        }
    }

    /// <summary>Brings the column into the basis. Returns false if no row can leave.</summary>
    public bool Pivot(long reducedCost)
    {
        int leaving = -1, changes = 0;
        for (int row = 0; row < rows; row++)
        {
            long step = _direction[row];
            if (Math.Abs(step) > 16)
            {
                _changed[changes++] = row;
            }

            if (step > SmallestPivot && (leaving < 0 || Values[row] * _direction[leaving] < Values[leaving] * step))
            {
                leaving = row;
            }
        }

        if (leaving >= 0)
        {
            long reciprocal = (One << Places) / _direction[leaving];
            var changed = _changed.AsSpan(0, changes);
            Values[leaving] = Math.Max(0, Values[leaving]);
            Eliminate(Values, leaving, reciprocal, changed);
            int work = 2 * rows;
            for (int row = 0; row < rows; row++)
            {
                var column = _inverse.AsSpan(row * rows, rows);
                if (Math.Abs(column[leaving]) > 16)
                {
                    Eliminate(column, leaving, reciprocal, changed);
                    Duals[row] += (reducedCost * column[leaving]) >> Places;
                    work += changes;
                }
                else
                {
                    column[leaving] = 0;
                }
            }

            steps.Take(work * 2 / 3);
        }

        Array.Clear(_direction, 0, rows);
        return leaving >= 0;
    }

    private void Eliminate(Span<long> column, int leaving, long reciprocal, ReadOnlySpan<int> changed)
    {
        long factor = (column[leaving] * reciprocal) >> Places;
        var direction = _direction;
        foreach (int row in changed)
        {
            column[row] -= (direction[row] * factor) >> Places;
        }

        column[leaving] = factor;
    }
}
