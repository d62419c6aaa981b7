using TrainEmpire.Solving.Common.Geometry;

namespace TrainEmpire.Solving.Search;

/// <summary>The hauls still to try, for every depth of the search at once.</summary>
internal sealed class HaulStack
{
    /// <summary>Most states have this few hauls, and an insertion sort orders them faster than a call to the library does.</summary>
    private const int MostToInsert = 16;

    // An entry holds the haul's rank in its high bits and the haul in its low four bytes, so no two entries tie and every runtime sorts them alike.
    private long[] _entries = new long[256];

    public int Count { get; set; }

    public void Push(Haul haul, int promise)
    {
        if (Count == _entries.Length)
        {
            Array.Resize(ref _entries, 2 * Count);
        }

        _entries[Count++] = ((long)promise << 32) | (uint)~((haul.Train << 24) | (haul.Wagon << 16) | (haul.From << 8) | haul.To);
    }

    /// <summary>Puts the entries above a floor in rising order of rank, so the most promising haul is on top.</summary>
    public void SortAbove(int floor)
    {
        if (Count - floor > MostToInsert)
        {
            Array.Sort(_entries, floor, Count - floor);
            return;
        }

        var entries = _entries.AsSpan(floor, Count - floor);
        for (int next = 1; next < entries.Length; next++)
        {
            var (entry, place) = (entries[next], next);
            for (; place > 0 && entries[place - 1] > entry; place--)
            {
                entries[place] = entries[place - 1];
            }

            entries[place] = entry;
        }
    }

    public Haul Pop()
    {
        long bytes = ~_entries[--Count];
        return new Haul((byte)(bytes >> 24), (byte)(bytes >> 16), (byte)(bytes >> 8), (byte)bytes);
    }
}
