namespace TrainEmpire.Core.Solving;

/// <summary>
/// What a train can really earn under a tariff, by station and level of fuel. The tariff itself pays for every drop,
/// but a trip is made of whole runs, and a run earns no more than it can take off some wagon's fare.
/// Each run's length is rounded down to a level, so every trip that fits is counted.
/// </summary>
internal sealed class BestTrips
{
    private const int LevelBits = 7;

    private readonly Network _network;
    private readonly StepCounter _steps;
    private readonly int _shift;
    private readonly int[] _prizes;

    public BestTrips(Network network, StepCounter steps)
    {
        (_network, _steps) = (network, steps);
        _shift = Length.ShiftToFit(network.Fuel, LevelBits);
        _prizes = new int[network.Size * network.Size];
        Earnings = new int[(network.Trains * network.Size) << LevelBits];
    }

    /// <summary>By <see cref="RowOf"/>, for the tariff that was last worked out.</summary>
    public int[] Earnings { get; }

    public int RowOf(int train, int at, long fuel) => (((train * _network.Size) + at) << LevelBits) + (int)(fuel >> _shift);

    public void WorkOut(Tariff tariff)
    {
        FindPrizes(tariff);
        for (int train = 0; train < _network.Trains; train++)
        {
            int[] stations = _network.Tracks[train].Stations;
            _steps.Take((stations.Length * stations.Length * (_network.Fuel >> _shift) / 4) + (_network.Size << LevelBits >> 1));
            for (long level = 0; level <= _network.Fuel; level += 1L << _shift)
            {
                foreach (int from in stations)
                {
                    int everyDrop = tariff.Earnings(train, from, Math.Min(_network.Fuel, level + (1L << _shift) - 1));
                    Earnings[RowOf(train, from, level)] = Math.Min(everyDrop, BestFirstRun(train, from, (int)(level >> _shift)));
                }
            }
        }
    }

    private int BestFirstRun(int train, int from, int level)
    {
        var track = _network.Tracks[train];
        int best = 0;
        foreach (int to in track.Stations)
        {
            long run = track.Distance(from, to), levels = run >> _shift;
            if (run > 0 && levels <= level)
            {
                // A run of less than a level could be repeated without end.
                int onward = Earnings[RowOf(train, to, 0) + level - levels];
                best = Math.Max(best, levels == 0 ? int.MaxValue : _prizes[(from * _network.Size) + to] + onward);
            }
        }

        return best;
    }

    private void FindPrizes(Tariff tariff)
    {
        int size = _network.Size;
        _steps.Take(size * size * size / 2);
        for (int run = 0; run < _prizes.Length; run++)
        {
            int from = run / size, to = run % size, prize = 0;
            foreach (int home in _network.Destination)
            {
                prize = Math.Max(prize, tariff.Fare(from, home) - tariff.Fare(to, home));
            }

            _prizes[run] = prize;
        }
    }
}
