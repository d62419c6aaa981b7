using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using TrainEmpire.Core.Solving.Determinism;
using TrainEmpire.Core.Solving.Geometry;
using TrainEmpire.Core.Solving.Options;
using TrainEmpire.Core.Solving.States;

namespace TrainEmpire.Core.Solving.Bounds;

/// <summary>
/// Checks a state against the latest dual solutions at once, one in each vector lane. The slack of each is the trains'
/// capacity less the path costs of the pending wagons. No plan exists where any slack is negative.
/// </summary>
internal sealed class DualBound
{
    private const int Lanes = 32;
    private const int StepsPerCheck = 4;

    private readonly Network _network;
    private readonly MasterProblem _master;
    private readonly SolverOptions _options;
    private readonly StepCounter _steps;
    private readonly DualSolution _dual;
    private readonly int _shift;

    // Each table has a row of lanes for each of its entries.
    private readonly Vector<int>[] _fuelPrices;
    private readonly Vector<int>[] _potentials;
    private readonly Vector<int>[] _pathCosts;
    private readonly Vector<int>[] _slack = new Vector<int>[Stride];
    private readonly Vector<int>[] _slackOfOthers = new Vector<int>[Stride];

    // A table for each train and station. As one array it would be a large object, and cost the host full collections.
    private Vector<int>[][] _tripCapacity = [];
    private FlowRelaxation? _relaxation;
    private BestTrips? _trips;
    private long _adopted;
    private int _vectorsInUse;

    public DualBound(Network network, MasterProblem master, SolverOptions options, StepCounter steps)
    {
        (_network, _master, _options, _steps) = (network, master, options, steps);
        _shift = DualSolution.ShiftFor(network);
        _fuelPrices = new Vector<int>[network.Trains * Stride];
        _potentials = new Vector<int>[network.Trains * network.Size * Stride];
        _pathCosts = new Vector<int>[network.Size * network.Size * Stride];

        // The first dual solution is the plain one: all fuel is pooled, and each wagon needs its shortest way.
        _dual = new DualSolution(network);
        _dual.FuelPrice.AsSpan().Fill(DualSolution.MaxFuelPrice / network.Trains);
        Adopt();
        master.Add(_dual);
        CostOfLearning = 30L * network.Size * network.Size * network.Size;
    }

    /// <summary>The steps that the last dual solution took; at first, an estimate.</summary>
    public long CostOfLearning { get; private set; }

    private static int Stride => Lanes / Vector<int>.Count;

    /// <summary>Adds the dual solution that is hardest on a state.</summary>
    public void Learn(State state, bool isStart)
    {
        long began = _steps.Taken;
        (_relaxation ??= new FlowRelaxation(_network, _steps)).Solve(state, _dual);
        if (_trips is null && began >= _options.StepsBeforeTrips && _options.Uses(Techniques.BestTrips))
        {
            _trips = new BestTrips(_network, _steps);
            _tripCapacity = [.. _dual.Potential.Select(_ => new Vector<int>[_trips.Levels * Stride])];
            Array.ForEach(_tripCapacity, table => table.AsSpan().Fill(new Vector<int>(int.MaxValue)));
        }

        Adopt();
        if (isStart)
        {
            _master.Add(_dual);
        }

        CostOfLearning = _steps.Taken - began;
    }

    /// <summary>Makes a state the one that later calls refer to, and tells whether it passes.</summary>
    public bool Enter(State state)
    {
        _steps.Take(2 * (_network.Size + _network.Trains));

        // Keeps a sum of infinite path costs from overflowing.
        var floor = new Vector<int>(-1);
        for (int v = 0; v < _vectorsInUse; v++)
        {
            var slack = Vector<int>.Zero;
            for (int train = 0; train < _network.Trains; train++)
            {
                slack += Capacity(train, state.TrainAt[train], state.Fuel[train], v);
            }

            foreach (int wagon in state.Pending)
            {
                slack = Vector.Max(floor, slack - _pathCosts[PathCostRow(state.WagonAt[wagon].First, _network.Destination[wagon]) + v]);
            }

            if (Vector.LessThanAny(slack, Vector<int>.Zero))
            {
                return false;
            }

            _slack[v] = slack;
        }

        return true;
    }

    /// <summary>Tells whether the state still passes once the train has run empty to the wagon.</summary>
    public bool Fetch(State state, int train, int wagon, int at, long fuelLeft)
    {
        _steps.Take(2 * StepsPerCheck);
        int pathCosts = PathCostRow(at, _network.Destination[wagon]);
        for (int v = 0; v < _vectorsInUse; v++)
        {
            var others = _slack[v] - Capacity(train, state.TrainAt[train], state.Fuel[train], v);
            if (Vector.LessThanAny(others + Capacity(train, at, fuelLeft, v), Vector<int>.Zero))
            {
                return false;
            }

            _slackOfOthers[v] = others + _pathCosts[pathCosts + v];
        }

        return true;
    }

    /// <summary>The least slack once the wagon just fetched is hauled to a station; negative if that does not pass.</summary>
    public int SlackAfterHaul(int train, int home, int to, long fuelLeft)
    {
        _steps.Take(StepsPerCheck);
        int pathCosts = PathCostRow(to, home);
        var least = new Vector<int>(int.MaxValue);
        for (int v = 0; v < _vectorsInUse; v++)
        {
            least = Vector.Min(least, _slackOfOthers[v] + Capacity(train, to, fuelLeft, v) - _pathCosts[pathCosts + v]);
            if (Vector.LessThanAny(least, Vector<int>.Zero))
            {
                return -1;
            }
        }

        int slack = int.MaxValue;
        for (int lane = 0; lane < Vector<int>.Count; lane++)
        {
            slack = Math.Min(slack, least[lane]);
        }

        return slack;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Vector<int> Capacity(int train, int at, long fuel, int v)
    {
        int place = (train * _network.Size) + at;
        var everyDrop = (_fuelPrices[(train * Stride) + v] * new Vector<int>((int)(fuel >> _shift))) + _potentials[(place * Stride) + v];
        return _trips is null ? everyDrop : Vector.Min(everyDrop, _tripCapacity[place][(_trips.LevelOf(fuel) * Stride) + v]);
    }

    private int PathCostRow(int from, int to) => ((from * _network.Size) + to) * Stride;

    /// <summary>
    /// Puts the newest dual solution in the place of the oldest. One that opens a vector fills it, so that
    /// no lane is ever blank and the vector's width makes no difference to any result.
    /// </summary>
    private void Adopt()
    {
        _dual.MakeFeasible();
        _steps.Take(_network.Size * _network.Size * _network.Size / 2);
        _trips?.WorkOut(_dual);

        int lane = (int)(_adopted++ % Lanes);
        bool opensVector = lane == _vectorsInUse * Vector<int>.Count;
        _vectorsInUse += opensVector ? 1 : 0;
        Store(_dual.FuelPrice, _fuelPrices);
        Store(_dual.Potential, _potentials);
        Store(_dual.PathCosts, _pathCosts);
        for (int place = 0; _trips is not null && place < _tripCapacity.Length; place++)
        {
            Store(_trips.CapacityAt(place), _tripCapacity[place]);
        }

        void Store(ReadOnlySpan<int> values, Span<Vector<int>> table)
        {
            var lanes = MemoryMarshal.Cast<Vector<int>, int>(table);
            for (int row = 0; row < values.Length; row++)
            {
                if (opensVector)
                {
                    table[(row * Stride) + _vectorsInUse - 1] = new Vector<int>(values[row]);
                }
                else
                {
                    lanes[(row * Lanes) + lane] = values[row];
                }
            }
        }
    }
}
