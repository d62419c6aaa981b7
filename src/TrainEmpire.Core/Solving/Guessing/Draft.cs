namespace TrainEmpire.Core.Solving;

/// <summary>A plan in the making. It can be played in order, but its trains may overdraw their fuel.</summary>
internal sealed class Draft(Network network, RoughMap map)
{
    private Haul[] _hauls = new Haul[64];
    private Haul[] _spare = new Haul[64];
    private readonly int[] _trainAt = new int[network.Trains];

    public int Count { get; private set; }

    public ReadOnlySpan<Haul> Hauls => _hauls.AsSpan(0, Count);

    public BitSet Wagons { get; private set; }

    /// <summary>Each train's fuel at the end, as of the last <see cref="Weigh"/>; negative if overdrawn.</summary>
    public int[] FuelLeft { get; } = new int[network.Trains];

    public bool IsOverdrawn => Array.Exists(FuelLeft, static fuel => fuel < 0);

    public void CopyFrom(Draft other, BitSet without)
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

    public void Clear() => (Count, Wagons) = (0, default);

    /// <summary>Inserts a haul one connection at a time, so that other work can later be fitted in between.</summary>
    public void InsertPath(int position, Haul haul)
    {
        var track = network.Tracks[haul.Train];
        for (int from = haul.From, next; from != haul.To; from = next)
        {
            next = track.Next(from, haul.To);
            Insert(position++, new Haul(haul.Train, haul.Wagon, from, next));
        }
    }

    /// <summary>The fuel used, with a penalty for what is overdrawn.</summary>
    public long Weigh()
    {
        for (int train = 0; train < network.Trains; train++)
        {
            (_trainAt[train], FuelLeft[train]) = (network.Tracks[train].Start, map.Fuel);
        }

        foreach (var haul in Hauls)
        {
            FuelLeft[haul.Train] -= map.Distance(haul.Train, _trainAt[haul.Train], haul.From) + map.Distance(haul.Train, haul.From, haul.To);
            _trainAt[haul.Train] = haul.To;
        }

        long weight = 0;
        foreach (int left in FuelLeft)
        {
            weight += (Tune.W * Math.Max(0L, -left)) - left;
        }

        return weight;
    }

    /// <summary>Moves one train's hauls as early as they can go, which opens other moments for hand-offs.</summary>
    public void Hurry(int train, int upTo)
    {
        if (_spare.Length < _hauls.Length)
        {
            _spare = new Haul[_hauls.Length];
        }
        // Going backwards from the cut, collect what this train's hauls depend on.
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

/// <summary>The shortest paths in units so coarse that a whole draft adds up in 32 bits.</summary>
internal sealed class RoughMap
{
    private readonly int[] _distance;
    private readonly int _size;

    public RoughMap(Network network)
    {
        int shift = Tariff.ShiftFor(network);
        var stations = Enumerable.Range(0, _size = network.Size);
        Fuel = (int)(network.Fuel >> shift);
        _distance = [.. from track in network.Tracks
                        from a in stations
                        from b in stations
                        select (int)Math.Min(track.Distance(a, b) >> shift, Far)];
    }

    public const int Far = 2 << Tariff.FuelBits;

    public int Fuel { get; }

    public int Distance(int train, int from, int to) => _distance[(((train * _size) + from) * _size) + to];

    public ReadOnlySpan<int> From(int train, int from) => _distance.AsSpan(((train * _size) + from) * _size, _size);
}
