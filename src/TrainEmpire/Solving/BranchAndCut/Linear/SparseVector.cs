using System.Runtime.CompilerServices;

namespace TrainEmpire.Solving.BranchAndCut.Linear;

internal record struct Entry(int Index, double Value);

/// <summary>The entries of a vector that are not zero, in no special order.</summary>
internal sealed class SparseVector
{
    private Entry[] _entries = new Entry[4];

    public int Count { get; set; }

    public Span<Entry> Entries => new(_entries, 0, Count);

    /// <summary>Makes an array of vectors at least so long, and empties that many.</summary>
    public static void Reset(ref SparseVector[] vectors, int count)
    {
        if (vectors.Length < count)
        {
            vectors = [.. vectors, .. Enumerable.Range(0, count + 64 - vectors.Length).Select(_ => new SparseVector())];
        }

        foreach (var vector in vectors.AsSpan(0, count))
        {
            vector.Count = 0;
        }
    }

    public Span<Entry> Slice(int start, int end) => new(_entries, start, end - start);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(int index, double value)
    {
        if (Count == _entries.Length)
        {
            Array.Resize(ref _entries, 2 * Count);
        }

        _entries[Count++] = new Entry(index, value);
    }

    /// <summary>Adds a multiple of this vector to a dense one.</summary>
    public void AddTo(double[] dense, double factor)
    {
        foreach (var entry in Entries)
        {
            dense[entry.Index] += factor * entry.Value;
        }
    }
}
