using System.Numerics;
using System.Runtime.CompilerServices;
using TrainEmpire.Solving.Common.Determinism;
using TrainEmpire.Solving.Common.Geometry;
using TrainEmpire.Solving.Common.Options;
using TrainEmpire.Solving.Search.States;

namespace TrainEmpire.Solving.Search.Bounds;

/// <summary>
/// Checks a state against the latest dual solutions at once, one in each vector lane. The slack of each is the trains'
/// capacity less the path costs of the pending wagons. No plan exists where any slack is negative.
/// </summary>
internal sealed class DualBound
{
    private const int MostDuals = 32;
    private const int StepsPerCheck = 4;

    private readonly Network _network;
    private readonly MasterProblem _master;
    private readonly SolverOptions _options;
    private readonly StepCounter _steps;
    private readonly DualSolution _dual;
    private readonly int[] _lanes = new int[Vector<int>.Count];
    private DualLanes[] _vectors = [];
    private FlowRelaxation? _relaxation;
    private CapacityTable? _capacities;
    private long _adopted;

    public DualBound(Network network, MasterProblem master, SolverOptions options, StepCounter steps)
    {
        (_network, _master, _options, _steps) = (network, master, options, steps);

        // The first dual solution is the plain one: all fuel is pooled, and each wagon needs its shortest path.
        _dual = new DualSolution(network);
        _dual.FuelPrice.AsSpan().Fill(DualSolution.MaxFuelPrice / network.Trains);
        Adopt();
        master.Add(_dual);
        CostOfLearning = 30L * network.Size * network.Size * network.Size;
    }

    /// <summary>The steps that the last dual solution took; at first, an estimate.</summary>
    public long CostOfLearning { get; private set; }

    /// <summary>Adds the dual solution that leaves a state the least slack.</summary>
    public void Learn(State state, bool isStart)
    {
        long began = _steps.Taken;
        (_relaxation ??= new FlowRelaxation(_network, _steps)).Solve(state, _dual);
        if (_capacities is null && began >= _options.StepsBeforeCapacityTables && _options.Uses(Techniques.CapacityTables))
        {
            _capacities = new CapacityTable(_network, _steps);
        }

        Adopt();
        if (isStart)
        {
            _master.Add(_dual);
        }

        CostOfLearning = _steps.Taken - began;
    }

    /// <summary>Makes a state the one that later calls refer to, and tells whether it passes.</summary>
    [MethodImpl(Jit.Hot)]
    public bool Enter(State state)
    {
        _steps.Take(2 * (_network.Size + _network.Trains));

        // Keeps a sum of infinite path costs from overflowing.
        var floor = new Vector<int>(-1);
        foreach (var duals in _vectors)
        {
            var slack = Vector<int>.Zero;
            for (int train = 0; train < _network.Trains; train++)
            {
                slack += duals.Capacity(train, state.TrainAt[train], state.Fuel[train]);
            }

            foreach (int wagon in state.Pending)
            {
                slack = Vector.Max(floor, slack - duals.PathCost(state.WagonAt[wagon].First, _network.Destination[wagon]));
            }

            if (Vector.LessThanAny(slack, Vector<int>.Zero))
            {
                return false;
            }

            duals.Slack = slack;
        }

        return true;
    }

    /// <summary>Tells whether the state still passes once the train has run empty to the wagon.</summary>
    [MethodImpl(Jit.Hot)]
    public bool Fetch(State state, int train, int wagon, int at, long fuelLeft)
    {
        _steps.Take(2 * StepsPerCheck);
        foreach (var duals in _vectors)
        {
            var others = duals.Slack - duals.Capacity(train, state.TrainAt[train], state.Fuel[train]);
            if (Vector.LessThanAny(others + duals.Capacity(train, at, fuelLeft), Vector<int>.Zero))
            {
                return false;
            }

            duals.SlackOfOthers = others + duals.PathCost(at, _network.Destination[wagon]);
        }

        return true;
    }

    /// <summary>The least slack once the wagon just fetched is hauled to a station; negative if that does not pass.</summary>
    [MethodImpl(Jit.Hot)]
    public int SlackAfterHaul(int train, int home, int to, long fuelLeft)
    {
        _steps.Take(StepsPerCheck);
        var least = new Vector<int>(int.MaxValue);
        foreach (var duals in _vectors)
        {
            least = Vector.Min(least, duals.SlackOfOthers + duals.Capacity(train, to, fuelLeft) - duals.PathCost(to, home));
            if (Vector.LessThanAny(least, Vector<int>.Zero))
            {
                return -1;
            }
        }

        int slack = int.MaxValue;
        least.CopyTo(_lanes);
        foreach (int lane in _lanes)
        {
            slack = Branchless.Min(slack, lane);
        }

        return slack;
    }

    /// <summary>Puts the newest dual solution in the place of the oldest.</summary>
    private void Adopt()
    {
        _dual.MakeFeasible();
        _steps.Take(_network.Size * _network.Size * _network.Size / 2);
        _capacities?.WorkOut(_dual);

        int vector = Math.DivRem((int)(_adopted++ % MostDuals), Vector<int>.Count, out int lane);
        _vectors = vector < _vectors.Length ? _vectors : [.. _vectors, new DualLanes(_network)];
        _vectors[vector].Store(lane, _dual, _capacities);
    }
}
