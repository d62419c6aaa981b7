using System.Runtime.CompilerServices;

namespace TrainEmpire.Solving.BranchAndCut.Linear;

/// <summary>
/// An inverse in product form: a list of elementary steps, each of which scales one row of a vector and takes
/// multiples of it from other rows. It holds a triangular factor, or the pivots made since the factors were found.
/// </summary>
internal sealed class EtaFile
{
    /// <summary>Anything smaller is rounding noise, and keeping it would make sparse vectors dense.</summary>
    public const double Negligible = 1e-13;

    private readonly SparseVector _entries = new();
    private Eta[] _etas = new Eta[64];
    private int[] _ends = [];

    public int Count { get; private set; }

    public int Nonzeros => _entries.Count;

    public void Truncate(int count) => (Count, _entries.Count) = (count, count == 0 ? 0 : _etas[count - 1].End);

    /// <summary>Adds an entry to the step that <see cref="Close"/> will end.</summary>
    public void Add(int row, double value) => _entries.Add(row, value);

    public void Close(int row, double scale)
    {
        int start = Count == 0 ? 0 : _etas[Count - 1].End;
        if (start == _entries.Count && scale == 1)
        {
            return;
        }

        if (Count == _etas.Length)
        {
            Array.Resize(ref _etas, 2 * Count);
        }

        _etas[Count++] = new Eta(row, start, _entries.Count, scale);
    }

    /// <returns>The work done.</returns>
    [MethodImpl(Jit.Hot)]
    public int Apply(double[] vector)
    {
        int work = Count;
        var entries = _entries.Entries;
        foreach (ref readonly var eta in _etas.AsSpan(0, Count))
        {
            double value = vector[eta.Row];
            if (Math.Abs(value) > Negligible)
            {
                vector[eta.Row] = value *= eta.Scale;
                work += 8 + eta.End - eta.Start;
                foreach (var entry in entries.Slice(eta.Start, eta.End - eta.Start))
                {
                    vector[entry.Index] -= value * entry.Value;
                }
            }
        }

        return work;
    }

    /// <summary>Applies the steps to two vectors in one pass, which takes little longer than for one.</summary>
    /// <returns>The work done.</returns>
    [MethodImpl(Jit.Hot)]
    public int Apply(double[] one, double[] other)
    {
        int work = 2 * Count;
        var entries = _entries.Entries;
        foreach (ref readonly var eta in _etas.AsSpan(0, Count))
        {
            double first = one[eta.Row], second = other[eta.Row];
            if (Math.Abs(first) + Math.Abs(second) > Negligible)
            {
                one[eta.Row] = first *= eta.Scale;
                other[eta.Row] = second *= eta.Scale;
                work += 10 + (3 * (eta.End - eta.Start) / 2);
                foreach (var entry in entries.Slice(eta.Start, eta.End - eta.Start))
                {
                    one[entry.Index] -= first * entry.Value;
                    other[entry.Index] -= second * entry.Value;
                }
            }
        }

        return work;
    }

    /// <returns>The work done.</returns>
    public int ApplyTransposed(double[] vector)
    {
        for (int i = Count - 1; i >= 0; i--)
        {
            ref readonly var eta = ref _etas[i];
            double value = vector[eta.Row];
            foreach (var entry in _entries.Slice(eta.Start, eta.End))
            {
                value -= vector[entry.Index] * entry.Value;
            }

            vector[eta.Row] = value * eta.Scale;
        }

        return Nonzeros;
    }

    /// <summary>Becomes the transpose of a triangular factor, so that solving with that can skip zeros too.</summary>
    public void Transpose(EtaFile factor, int rows)
    {
        // A counting sort by row. Rows with no step of their own depend on none of the others, and go first.
        _ends = _ends.Length < rows ? new int[2 * rows] : _ends;
        int[] ends = _ends;
        Array.Clear(ends, 0, rows);
        Truncate(0);
        var steps = factor._etas.AsSpan(0, factor.Count);
        foreach (var entry in factor._entries.Entries)
        {
            ends[entry.Index]++;
        }

        foreach (ref readonly var eta in steps)
        {
            ends[eta.Row] = ~ends[eta.Row];
        }

        for (int row = 0; row < rows; row++)
        {
            ends[row] = ends[row] > 0 ? Reserve(row, ends[row], 1) : ends[row];
        }

        for (int i = steps.Length - 1; i >= 0; i--)
        {
            ends[steps[i].Row] = Reserve(steps[i].Row, ~ends[steps[i].Row], steps[i].Scale);
        }

        var entries = _entries.Entries;
        foreach (ref readonly var eta in steps)
        {
            foreach (var entry in factor._entries.Slice(eta.Start, eta.End))
            {
                entries[ends[entry.Index]++] = new Entry(eta.Row, entry.Value);
            }
        }
    }

    /// <returns>Where the step's entries begin.</returns>
    private int Reserve(int row, int entries, double scale)
    {
        for (int i = 0; i < entries; i++)
        {
            Add(0, 0);
        }

        Close(row, scale);
        return _entries.Count - entries;
    }

    private readonly record struct Eta(int Row, int Start, int End, double Scale);
}
