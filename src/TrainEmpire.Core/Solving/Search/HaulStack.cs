namespace TrainEmpire.Core.Solving;

/// <summary>The hauls still to try, for every depth of the search at once.</summary>
internal sealed class HaulStack
{
    private (Haul Haul, int Promise)[] _entries = new (Haul, int)[256];

    public int Count { get; set; }

    /// <summary>Inserts a haul, keeping the entries above <paramref name="floor"/> in rising order of promise.</summary>
    public void Push(Haul haul, int promise, int floor)
    {
        if (Count == _entries.Length)
        {
            Array.Resize(ref _entries, 2 * Count);
        }

        int place = Count++;
        for (; place > floor && _entries[place - 1].Promise >= promise; place--)
        {
            _entries[place] = _entries[place - 1];
        }

        _entries[place] = (haul, promise);
    }

    public Haul Pop() => _entries[--Count].Haul;
}
