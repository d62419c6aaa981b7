using System.Runtime.CompilerServices;
using TrainEmpire.Solving.Common.Determinism;
using TrainEmpire.Solving.Common.Geometry;
using TrainEmpire.Solving.Search.States;

namespace TrainEmpire.Solving.Search.Bounds;

/// <summary>
/// Finds the dual solution that leaves a state the least slack, by column generation. In its linear program trains and wagons may be
/// split into fractions and time does not exist, but each train keeps to its own fuel and leaves each station as often
/// as it arrives there, save where it ends. It has a row for each train's fuel, for each train at each station, and for
/// each wagon. Any dual solution is safe once made feasible, so a poor one costs only pruning.
/// </summary>
internal sealed class FlowRelaxation
{
    private const long One = PrimalSimplex.One;
    private const long Tolerance = One >> 11;
    private const int PivotsPerRow = 12;
    private const long LeastEffort = 2_000_000;

    // The program seeks the least overdraft of fuel. A small reward for spare fuel gives all fuel some price.
    private const long OverdraftCost = 8 * One;
    private const long SpareReward = OverdraftCost / 1000;
    private const long StrandingCost = 32 * One;

    private readonly Network _network;
    private readonly StepCounter _steps;
    private readonly PrimalSimplex _simplex;
    private readonly PathColumns _paths;
    private readonly Run[] _runs;
    private readonly long[] _prices;
    private readonly int[] _balanceRow;
    private readonly int _firstWagonRow;
    private readonly int _shift;

    public FlowRelaxation(Network network, StepCounter steps)
    {
        (_network, _steps, _shift) = (network, steps, DualSolution.ShiftFor(network));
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
                runs.Add(new Run(train, _balanceRow[first + arc.From], _balanceRow[first + arc.To], Scale(arc.Length)));
            }
        }

        (_runs, _prices, _firstWagonRow) = ([.. runs], new long[runs.Count], rows);
        _simplex = new PrimalSimplex(rows + network.Size, steps);
        _paths = new PathColumns(network, steps);
    }

    private enum Column
    {
        None,
        Slack,
        Overdraft,
        EmptyRun,
    }

    public void Solve(State state, DualSolution dual)
    {
        Start(state);

        // The search cannot pause during a solve, so a large program gets at most half as many steps as have been taken so far.
        long end = _steps.Taken + Math.Max(LeastEffort, _steps.Taken / 2);
        int pivots = PivotsPerRow * _simplex.Duals.Length;
        while (pivots-- > 0 && _steps.Taken < end && (EnterTrainColumn() || EnterPath() || (FindPaths(state) && EnterPath())))
        {
        }

        ReadDuals(dual);
    }

    /// <summary>Converts a length to the simplex's fixed-point units, in which the fullest tank is between 2 and 4.</summary>
    private long Scale(long length) => length >> _shift << (PrimalSimplex.Places - DualSolution.FuelBits + 2);

    private void Start(State state)
    {
        _simplex.Reset();
        _paths.Clear();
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

    /// <summary>Prices every run, and brings in the best column that moves no wagon, if any gains.</summary>
    [MethodImpl(Jit.Hot)]
    private bool EnterTrainColumn()
    {
        _steps.Take((_runs.Length + _firstWagonRow) * 2 / 3);
        long[] duals = _simplex.Duals;
        var (least, column, index) = (-Tolerance, Column.None, 0);
        for (int row = 0; row < _firstWagonRow; row++)
        {
            bool isFuel = row < _network.Trains;
            Consider((isFuel ? -SpareReward : 0) - duals[row], Column.Slack, row);
            Consider(isFuel ? OverdraftCost + duals[row] : 0, Column.Overdraft, row);
        }

        for (int i = 0; i < _runs.Length; i++)
        {
            ref readonly var run = ref _runs[i];
            _prices[i] = duals[run.ToRow] - duals[run.FromRow] - ((duals[run.Train] * run.Length) >> PrimalSimplex.Places);
            Consider(_prices[i], Column.EmptyRun, i);
        }

        if (column == Column.EmptyRun)
        {
            Put(_runs[index]);
        }
        else if (column != Column.None)
        {
            _simplex.Put(index, column == Column.Slack ? One : -One);
        }

        return column != Column.None && _simplex.Pivot(least);

        void Consider(long cost, Column kind, int at)
        {
            if (cost < least)
            {
                (least, column, index) = (cost, kind, at);
            }
        }
    }

    private bool EnterPath()
    {
        if (_paths.Best(_prices, _simplex.Duals.AsSpan(_firstWagonRow), below: -Tolerance) is not var (path, cost))
        {
            return false;
        }

        _simplex.Put(_firstWagonRow + path.Wagon, One);
        for (int i = path.Start; i < path.End; i++)
        {
            Put(_runs[_paths.RunAt(i)]);
        }

        return _simplex.Pivot(cost);
    }

    private bool FindPaths(State state) => _paths.Find(state, _prices, _simplex.Duals.AsSpan(_firstWagonRow), below: -Tolerance);

    private void Put(in Run run)
    {
        _simplex.Put(run.Train, run.Length);
        _simplex.Put(run.FromRow, One);
        _simplex.Put(run.ToRow, -One);
    }

    /// <summary>The duals of the fuel rows are the fuel prices, and those of the stations the potentials.</summary>
    private void ReadDuals(DualSolution dual)
    {
        long[] duals = _simplex.Duals;
        long total = 1;
        for (int train = 0; train < _network.Trains; train++)
        {
            total += Math.Max(0, -duals[train]);
        }

        for (int train = 0; train < _network.Trains; train++)
        {
            dual.FuelPrice[train] = (int)(-duals[train] * DualSolution.MaxFuelPrice / total);
            foreach (int station in _network.Tracks[train].Stations)
            {
                int i = (train * _network.Size) + station;
                dual.Potential[i] = (int)((-duals[_balanceRow[i]] * DualSolution.MaxFuelPrice << (DualSolution.FuelBits - 2)) / total);
            }
        }
    }

    private readonly record struct Run(int Train, int FromRow, int ToRow, long Length);
}
