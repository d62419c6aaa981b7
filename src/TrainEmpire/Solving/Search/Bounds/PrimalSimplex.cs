using System.Runtime.CompilerServices;
using TrainEmpire.Solving.Common.Determinism;

namespace TrainEmpire.Solving.Search.Bounds;

/// <summary>
/// The revised simplex method in fixed-point integers, so that every machine makes the same pivots.
/// The caller offers the columns. Rounding makes the duals approximate, and no caller needs them exact.
/// </summary>
internal sealed class PrimalSimplex(int rows, StepCounter steps)
{
    public const int Places = 24;
    public const long One = 1L << Places;

    private const long SmallestPivot = One >> 10;
    private const long Noise = 16;

    // The basis inverse, stored column by column.
    private readonly long[] _inverse = new long[rows * rows];
    private readonly long[] _direction = new long[rows];
    private readonly int[] _changed = new int[rows];
    private readonly int[] _touched = new int[rows];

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
    [MethodImpl(Jit.Hot)]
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
    [MethodImpl(Jit.Hot)]
    public bool Pivot(long reducedCost)
    {
        var changed = NonZero(_direction, first: 0, stride: 1, _changed);
        int leaving = -1;
        foreach (int row in changed)
        {
            long step = _direction[row];
            if (step > SmallestPivot && (leaving < 0 || Values[row] * _direction[leaving] < Values[leaving] * step))
            {
                leaving = row;
            }
        }

        if (leaving >= 0)
        {
            long reciprocal = (One << Places) / _direction[leaving];
            Values[leaving] = Math.Max(0, Values[leaving]);
            Eliminate(Values, leaving, reciprocal, changed);
            var touched = NonZero(_inverse, first: leaving, stride: rows, _touched);
            foreach (int row in touched)
            {
                var column = _inverse.AsSpan(row * rows, rows);
                Eliminate(column, leaving, reciprocal, changed);
                Duals[row] += (reducedCost * column[leaving]) >> Places;
            }

            steps.Take(((2 * rows) + (touched.Length * changed.Length)) * 2 / 3);
        }

        Array.Clear(_direction, 0, rows);
        return leaving >= 0;
    }

    /// <summary>Lists the places in a row or a column that hold more than rounding noise, and clears the others.</summary>
    private static ReadOnlySpan<int> NonZero(long[] entries, int first, int stride, int[] places)
    {
        int count = 0;
        for (int place = 0, at = first; place < places.Length; place++, at += stride)
        {
            int counts = Branchless.Count((ulong)(entries[at] + Noise) > 2 * Noise);
            entries[at] *= counts;
            places[count] = place;
            count += counts;
        }

        return places.AsSpan(0, count);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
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
