using System.Diagnostics;
using System.Runtime.CompilerServices;
using TrainEmpire.Solving.Common.Determinism;

namespace TrainEmpire.Solving.Common;

/// <summary>
/// The states from which no plan was found, in an open-addressed table. A state fails too if it differs from
/// one of them only by less fuel. When the table is full, entries are overwritten, which costs time and nothing else.
/// </summary>
internal sealed class TranspositionTable
{
    /// <summary>The stage of the entries that are never revoked.</summary>
    public const long Permanent = 1;

    public const long Vacant = 0;

    private const int Probes = 16;
    private const int FewestSlots = 64;
    private const int MostRevoked = 1 << 16;

    private readonly int _keyWords;
    private readonly int _mostSlots;
    private readonly StepCounter _steps;
    private readonly HashSet<long> _revoked = [];

    // An entry is its stage, its key, and each train's fuel.
    private readonly int _width;
    private long[] _table;
    private int _slots;
    private int _filled;
    private long _lastStage = Permanent;

    public TranspositionTable(int keyWords, int trains, int mostBytes, StepCounter steps)
    {
        (_keyWords, _width, _steps) = (keyWords, 1 + keyWords + trains, steps);
        _slots = _mostSlots = Math.Max(1, mostBytes / (_width * sizeof(long)));
        while (_slots >= 4 * FewestSlots)
        {
            _slots /= 4;
        }

        _table = new long[(_slots + Probes) * _width];
    }

    public bool Contains(ReadOnlySpan<long> key, ReadOnlySpan<long> fuel) => Find(key, fuel) != Vacant;

    /// <summary>The stage of an entry with this key and at least this fuel, or <see cref="Vacant"/>.</summary>
    [MethodImpl(Jit.Hot)]
    public long Find(ReadOnlySpan<long> key, ReadOnlySpan<long> fuel)
    {
        for (int slot = SlotOf(key), end = slot + Probes; slot < end; slot++)
        {
            var entry = EntryAt(slot);
            if (entry[0] == Vacant)
            {
                break;
            }

            if (HasKey(entry, key) && Covers(entry.Slice(1 + _keyWords), fuel) && (entry[0] == Permanent || !_revoked.Contains(entry[0])))
            {
                return entry[0];
            }
        }

        return Vacant;
    }

    /// <param name="stage">A number from <see cref="NewStage"/>, by which the entry can be revoked.</param>
    public void Add(ReadOnlySpan<long> key, ReadOnlySpan<long> fuel, long stage = Permanent)
    {
        if (2 * _filled > _slots && 4 * _slots <= _mostSlots)
        {
            Grow();
        }

        Debug.Assert(key.Length == _keyWords && stage != Vacant, "An entry has a whole key and a stage.");
        var entry = FindRoom(key, fuel);
        entry[0] = stage;
        key.CopyTo(entry.Slice(1));
        fuel.CopyTo(entry.Slice(1 + _keyWords));
    }

    public long NewStage() => ++_lastStage;

    public void Revoke(long stage)
    {
        Debug.Assert(stage > Permanent, "Only a stage from NewStage can be revoked.");
        _revoked.Add(stage);
        if (_revoked.Count > MostRevoked)
        {
            Array.Clear(_table, 0, _table.Length);
            _revoked.Clear();
            _filled = 0;
        }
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

    private int SlotOf(ReadOnlySpan<long> key)
    {
        ulong hash = 0;
        foreach (long word in key)
        {
            hash = ((hash >> 29) ^ hash ^ (ulong)word) * 0x9E3779B97F4A7C15;
        }

        return (int)(((hash >> 32) * (ulong)_slots) >> 32);
    }

    private Span<long> FindRoom(ReadOnlySpan<long> key, ReadOnlySpan<long> fuel)
    {
        int first = SlotOf(key);
        for (int slot = first; slot < first + Probes; slot++)
        {
            var entry = EntryAt(slot);
            if (entry[0] == Vacant)
            {
                _filled++;
                return entry;
            }

            if (HasKey(entry, key) && Covers(fuel, entry.Slice(1 + _keyWords)))
            {
                return entry;
            }
        }

        return EntryAt(first + (int)(_steps.Taken % Probes));
    }

    private Span<long> EntryAt(int slot) => _table.AsSpan(slot * _width, _width);

    private void Grow()
    {
        long[] old = _table;
        (_slots, _filled) = (4 * _slots, 0);
        _table = new long[(_slots + Probes) * _width];
        for (int at = 0; at < old.Length; at += _width)
        {
            if (old[at] != Vacant)
            {
                _steps.Take(_width);
                Add(old.AsSpan(at + 1, _keyWords), old.AsSpan(at + 1 + _keyWords, _width - 1 - _keyWords), old[at]);
            }
        }
    }
}
