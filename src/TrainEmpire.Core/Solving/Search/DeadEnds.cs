namespace TrainEmpire.Core.Solving;

/// <summary>
/// The states from which no plan was found, in an open-addressed table. A state is a dead end too if it differs from
/// one of them only by less fuel. When the table is full, entries are overwritten, which costs time and nothing else.
/// </summary>
internal sealed class DeadEnds(int keyWords, int trains, int maxBytes, StepCounter steps)
{
    /// <summary>The scope of an entry that holds in every search.</summary>
    public const long Always = -1;

    private const long Vacant = 0;
    private const int Probes = 24;

    // An entry is its scope, its key, and each train's fuel.
    private readonly int _width = 1 + keyWords + trains;
    private long[] _table = new long[(1 + keyWords + trains) * 256];
    private int _slots = 256;
    private int _filled;

    public bool Contains(ReadOnlySpan<long> key, ReadOnlySpan<long> fuel, long search, out long scope)
    {
        int slot = Hash(key);
        for (int probe = 0; probe < Probes; probe++)
        {
            var entry = EntryAt(slot + probe);
            scope = entry[0];
            if (scope == Vacant)
            {
                break;
            }

            if (HasKey(entry, key) && (scope == Always || scope == search) && Covers(entry.Slice(1 + keyWords), fuel))
            {
                return true;
            }
        }

        scope = Vacant;
        return false;
    }

    /// <param name="scope"><see cref="Always"/>, or the positive number of the one search in which the entry holds.</param>
    public void Add(ReadOnlySpan<long> key, ReadOnlySpan<long> fuel, long scope)
    {
        if (_filled * 2 > _slots && 4L * _table.Length * sizeof(long) <= maxBytes)
        {
            Grow();
        }

        var entry = FindRoom(key, fuel);
        entry[0] = scope;
        key.CopyTo(entry.Slice(1));
        fuel.CopyTo(entry.Slice(1 + keyWords));
    }

    private static bool Covers(ReadOnlySpan<long> more, ReadOnlySpan<long> less)
    {
        long shortfall = 0;
        for (int train = 0; train < less.Length; train++)
        {
            shortfall |= more[train] - less[train];
        }

        return shortfall >= 0;
    }

    private static bool HasKey(ReadOnlySpan<long> entry, ReadOnlySpan<long> key)
    {
        long difference = 0;
        for (int word = 0; word < key.Length; word++)
        {
            difference |= entry[1 + word] ^ key[word];
        }

        return difference == 0;
    }

    private static int Hash(ReadOnlySpan<long> key)
    {
        ulong hash = 0;
        foreach (long word in key)
        {
            hash = ((hash >> 29) ^ hash ^ (ulong)word) * 0x9E3779B97F4A7C15;
        }

        return (int)(hash >> 36);
    }

    private Span<long> FindRoom(ReadOnlySpan<long> key, ReadOnlySpan<long> fuel)
    {
        int slot = Hash(key);
        for (int probe = 0; probe < Probes; probe++)
        {
            var entry = EntryAt(slot + probe);
            if (entry[0] == Vacant)
            {
                _filled++;
                return entry;
            }

            if (HasKey(entry, key) && Covers(fuel, entry.Slice(1 + keyWords)))
            {
                return entry;
            }
        }

        return EntryAt(slot + (int)(steps.Taken % Probes));
    }

    private Span<long> EntryAt(int slot) => _table.AsSpan((slot & (_slots - 1)) * _width, _width);

    private void Grow()
    {
        long[] old = _table;
        (_table, _slots, _filled) = (new long[4 * old.Length], 4 * _slots, 0);
        for (int at = 0; at < old.Length; at += _width)
        {
            if (old[at] != Vacant)
            {
                steps.Take(_width);
                Add(old.AsSpan(at + 1, keyWords), old.AsSpan(at + 1 + keyWords, trains), old[at]);
            }
        }
    }
}
