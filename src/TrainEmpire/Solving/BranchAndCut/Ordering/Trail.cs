namespace TrainEmpire.Solving.BranchAndCut.Ordering;

/// <summary>Writes to arrays so that a depth-first search can take the writes back.</summary>
internal sealed class Trail
{
    private readonly List<(long[] Array, int Index, long Old)> _writes = [];

    public int Count => _writes.Count;

    public void Set(long[] array, int index, long value)
    {
        _writes.Add((array, index, array[index]));
        array[index] = value;
    }

    public void Add(long[] array, int index, long amount) => Set(array, index, array[index] + amount);

    public void UndoTo(int count)
    {
        for (int i = _writes.Count - 1; i >= count; i--)
        {
            var (array, index, old) = _writes[i];
            array[index] = old;
        }

        _writes.RemoveRange(count, _writes.Count - count);
    }
}
