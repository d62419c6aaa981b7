using TrainEmpire.Model;
using TrainEmpire.Solving.Common.Geometry;

namespace TrainEmpire.Solving.Common.Heuristics;

/// <summary>A plan in the making. It can be played in order, but its trains may overdraw their fuel.</summary>
internal sealed class TentativePlan(Network network, CoarseDistances map, OverdraftPenalties penalties)
{
    private readonly int[] _trainAt = new int[network.Trains];
    private Haul[] _hauls = new Haul[64];
    private Haul[] _spare = new Haul[64];

    public int Count { get; private set; }

    public ReadOnlySpan<Haul> Hauls => _hauls.AsSpan(0, Count);

    public BitSet Wagons { get; private set; }

    /// <summary>Each train's fuel at the end, as of the last <see cref="Evaluate"/>; negative if overdrawn.</summary>
    public int[] FuelLeft { get; } = new int[network.Trains];

    public bool IsOverdrawn => Array.Exists(FuelLeft, static fuel => fuel < 0);

    public void CopyFrom(TentativePlan other, BitSet without)
    {
        (Count, Wagons) = (0, default);
        foreach (var haul in other.Hauls)
        {
            if (!without.Contains(haul.Wagon))
            {
                Insert(Count, haul);
            }
        }
    }

    public void Load(Haul[] plan)
    {
        (Count, Wagons) = (0, default);
        foreach (var haul in plan)
        {
            InsertPath(Count, haul);
        }
    }

    /// <summary>Inserts a haul one connection at a time, so that other work can later be fitted in between.</summary>
    public void InsertPath(int position, Haul haul)
    {
        var track = network.Tracks[haul.Train];
        foreach (var (from, to) in track.Path(haul.From, haul.To))
        {
            Insert(position++, new Haul(haul.Train, haul.Wagon, from, to));
        }
    }

    /// <summary>The fuel used, with a penalty for what is overdrawn.</summary>
    public long Evaluate()
    {
        for (int train = 0; train < network.Trains; train++)
        {
            (_trainAt[train], FuelLeft[train]) = (network.Tracks[train].Start, map.Fuel[train]);
        }

        foreach (var haul in Hauls)
        {
            FuelLeft[haul.Train] -= map.Distance(haul.Train, _trainAt[haul.Train], haul.From)
                + map.Distance(haul.Train, haul.From, haul.To);
            _trainAt[haul.Train] = haul.To;
        }

        long cost = 0;
        for (int train = 0; train < FuelLeft.Length; train++)
        {
            cost += (penalties[train] * Math.Max(0L, -FuelLeft[train])) - FuelLeft[train];
        }

        return cost;
    }

    /// <summary>Moves one train's hauls as early as they can go, which opens other moments for hand-offs.</summary>
    public void MoveEarlier(int train, int upTo)
    {
        if (_spare.Length < _hauls.Length)
        {
            _spare = new Haul[_hauls.Length];
        }

        // Going backwards from index upTo, collect what this train's hauls depend on.
        BitSet trains = default(BitSet).With(train), wagons = default;
        int early = upTo, late = 0;
        for (int i = upTo - 1; i >= 0; i--)
        {
            var haul = _hauls[i];
            if (trains.Contains(haul.Train) || wagons.Contains(haul.Wagon))
            {
                (trains, wagons) = (trains.With(haul.Train), wagons.With(haul.Wagon));
                _hauls[--early] = haul;
            }
            else
            {
                _spare[late++] = haul;
            }
        }

        Array.Copy(_hauls, early, _hauls, 0, upTo - early);
        for (int i = 0; i < late; i++)
        {
            _hauls[upTo - 1 - i] = _spare[i];
        }
    }

    private void Insert(int position, Haul haul)
    {
        if (Count == _hauls.Length)
        {
            Array.Resize(ref _hauls, 2 * Count);
        }

        for (int i = Count++; i > position; i--)
        {
            _hauls[i] = _hauls[i - 1];
        }

        _hauls[position] = haul;
        Wagons = Wagons.With(haul.Wagon);
    }
}
