namespace TrainEmpire.Core.Solving;

/// <summary>
/// Finds the tariff that is hardest on a state, as the dual of a linear program. In that program trains and wagons may be
/// split into fractions and time does not exist, but each train keeps to its own fuel and leaves each station as often
/// as it arrives there, save where it ends. Wagons' paths are generated as they are needed.
/// </summary>
internal sealed class FlowRelaxation
{
    private const long One = Simplex.One;
    private const long Tolerance = One >> 11;
    private const long Far = long.MaxValue / 4;
    private static readonly long OverdraftCost = 8 * One;
    private static readonly long SpareReward = OverdraftCost / Tune.Box;
    private static readonly long StrandingCost = 32 * One;

    private readonly Network _network;
    private readonly StepCounter _steps;
    private readonly Simplex _simplex;
    private readonly int _shift;
    private readonly Run[] _runs;
    private readonly int[] _balanceRow;
    private readonly int _firstWagonRow;

    private readonly long[] _fare;
    private readonly int[] _firstRun;
    private readonly List<int> _paths = [];
    private readonly List<(int Wagon, int Start, int End)> _columns = [];

    public FlowRelaxation(Network network, StepCounter steps)
    {
        (_network, _steps) = (network, steps);
        _shift = Tariff.ShiftFor(network);
        _balanceRow = new int[network.Trains * network.Size];
        int rows = network.Trains;
        var runs = new List<Run>();
        for (int train = 0; train < network.Trains; train++)
        {
            int first = train * network.Size;
            foreach (int station in network.Tracks[train].Stations)
            {
                _balanceRow[first + station] = rows++;
            }

            foreach (var arc in network.Tracks[train].Arcs)
            {
                runs.Add(new Run(train, arc.From, arc.To, _balanceRow[first + arc.From], _balanceRow[first + arc.To], Scale(arc.Length)));
            }
        }

        _runs = [.. runs];
        _firstWagonRow = rows;
        _simplex = new Simplex(rows + network.Size, steps);
        _fare = new long[network.Size * network.Size];
        _firstRun = new int[network.Size * network.Size];
        _price = new long[_runs.Length];
    }
    private readonly long[] _price;

    public void Solve(State state, Tariff tariff)
    {
        Start(state);
        for (int pivots = 0; pivots < 12 * _simplex.Duals.Length && !_steps.IsSpent; pivots++)
        {
            if (!Improve() && !(FindPaths(state) && Improve()))
            {
                break;
            }
        }

        long total = 1;
        for (int train = 0; train < _network.Trains; train++)
        {
            total += Math.Max(0, -_simplex.Duals[train]);
        }

        for (int train = 0; train < _network.Trains; train++)
        {
            tariff.Rate[train] = (int)(-_simplex.Duals[train] * Tariff.MaxRate / total);
            foreach (int station in _network.Tracks[train].Stations)
            {
                int i = (train * _network.Size) + station;
                tariff.Height[i] = (int)((-_simplex.Duals[_balanceRow[i]] * Tariff.MaxRate << (Tariff.FuelBits - 2)) / total);
            }
        }
    }

    /// <summary>A full tank comes to between 2 and 4.</summary>
    private long Scale(long length) => length >> _shift << (Simplex.Places - Tariff.FuelBits + 2);

    private void Start(State state)
    {
        _simplex.Reset();
        _paths.Clear();
        _columns.Clear();
        long[] values = _simplex.Values, duals = _simplex.Duals;
        for (int row = 0; row < values.Length; row++)
        {
            // Small, uneven amounts keep the many ties from stalling the method.
            values[row] = 256 + (row * 7919 % 1021);
            duals[row] = row < _network.Trains ? -SpareReward : row < _firstWagonRow ? 0 : StrandingCost;
        }

        for (int train = 0; train < _network.Trains; train++)
        {
            values[train] += Scale(state.Fuel[train]);
            values[_balanceRow[(train * _network.Size) + state.TrainAt[train]]] += One;
        }

        foreach (int wagon in state.Pending)
        {
            values[_firstWagonRow + wagon] += One;
        }
    }

    private bool Improve()
    {
        long[] duals = _simplex.Duals;
        long best = -Tolerance;
        int kind = -1, index = 0;
        for (int train = 0; train < _network.Trains; train++)
        {
            if (-SpareReward - duals[train] < best)
            {
                (best, kind, index) = (-SpareReward - duals[train], 0, train);
            }

            if (OverdraftCost + duals[train] < best)
            {
                (best, kind, index) = (OverdraftCost + duals[train], 1, train);
            }
        }

        for (int row = _network.Trains; row < _firstWagonRow; row++)
        {
            if (-duals[row] < best)
            {
                (best, kind, index) = (-duals[row], 0, row);
            }
        }

        for (int i = 0; i < _runs.Length; i++)
        {
            ref readonly var run = ref _runs[i];
            long price = _price[i] = duals[run.ToRow] - duals[run.FromRow] - ((duals[run.Train] * run.Length) >> Simplex.Places);
            if (price < best)
            {
                (best, kind, index) = (price, 2, i);
            }
        }

        if (kind < 0)
        {
            for (int c = 0; c < _columns.Count; c++)
            {
                var (wagon, start, end) = _columns[c];
                long price = -duals[_firstWagonRow + wagon];
                for (int i = start; i < end; i++)
                {
                    price += _price[_paths[i]];
                }

                if (price < best)
                {
                    (best, kind, index) = (price, 3, c);
                }
            }
        }

        _steps.Take((_runs.Length + _paths.Count + _firstWagonRow) * 2 / 3);
        switch (kind)
        {
            case < 0: return false;
            case 0: _simplex.Put(index, One); break;
            case 1: _simplex.Put(index, -One); break;
            case 2: Put(_runs[index]); break;
            default:
                _simplex.Put(_firstWagonRow + _columns[index].Wagon, One);
                for (int i = _columns[index].Start; i < _columns[index].End; i++)
                {
                    Put(_runs[_paths[i]]);
                }

                break;
        }

        return _simplex.Pivot(best);
    }

    private void Put(in Run run)
    {
        _simplex.Put(run.Train, run.Length);
        _simplex.Put(run.FromRow, One);
        _simplex.Put(run.ToRow, -One);
    }

    private bool FindPaths(State state)
    {
        int size = _network.Size;
        _steps.Take(size * size * size / 2);
        _fare.AsSpan().Fill(Far);
        for (int i = 0; i < _runs.Length; i++)
        {
            int cell = (_runs[i].From * size) + _runs[i].To;
            long price = Math.Max(0, _price[i]) + 1;
            if (price < _fare[cell])
            {
                (_fare[cell], _firstRun[cell]) = (price, i);
            }
        }

        for (int via = 0; via < size; via++)
        {
            var onward = _fare.AsSpan(via * size, size);
            for (int from = 0; from < size; from++)
            {
                var direct = _fare.AsSpan(from * size, size);
                long first = direct[via];
                if (first < Far)
                {
                    for (int to = 0; to < direct.Length; to++)
                    {
                        if (first + onward[to] < direct[to])
                        {
                            direct[to] = first + onward[to];
                            _firstRun[(from * size) + to] = _firstRun[(from * size) + via];
                        }
                    }
                }
            }
        }

        int known = _columns.Count;
        foreach (int wagon in state.Pending)
        {
            int at = state.WagonAt[wagon].First, home = _network.Destination[wagon], start = _paths.Count;
            if (_fare[(at * size) + home] < _simplex.Duals[_firstWagonRow + wagon] - Tolerance)
            {
                for (; at != home; at = _runs[_paths[_paths.Count - 1]].To)
                {
                    _paths.Add(_firstRun[(at * size) + home]);
                }

                _columns.Add((wagon, start, _paths.Count));
            }
        }

        return _columns.Count > known;
    }

    private readonly record struct Run(int Train, int From, int To, int FromRow, int ToRow, long Length);
}
