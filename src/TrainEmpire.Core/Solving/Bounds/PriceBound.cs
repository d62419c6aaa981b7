using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace TrainEmpire.Core.Solving;

/// <summary>
/// Checks a state against many tariffs at once, one in each vector lane. A tariff's slack is what the trains can still
/// earn less what the pending wagons must still pay. No plan exists where any slack is negative.
/// </summary>
internal sealed class PriceBound
{
    private readonly Network _network;
    private readonly StepCounter _steps;
    private readonly Shortlist _shortlist;
    private readonly FlowRelaxation _relaxation;
    private readonly Tariff _tariff;
    private readonly int _shift;
    private readonly int _stride;
    private readonly int _capacity = Tune.Lanes;

    private readonly Vector<int>[] _rates;
    private readonly Vector<int>[] _heights;
    private readonly Vector<int>[] _fares;
    private readonly Vector<int>[] _slack;
    private readonly Vector<int>[] _slackOfOthers;
    private int _learned;
    private int _vectors;
    private int _checkCost;

    public PriceBound(Network network, StepCounter steps, Shortlist shortlist)
    {
        (_network, _steps, _shortlist) = (network, steps, shortlist);
        _relaxation = new FlowRelaxation(network, steps);
        _tariff = new Tariff(network);
        _shift = Tariff.ShiftFor(network);
        _stride = _capacity / Vector<int>.Count;
        _rates = new Vector<int>[network.Trains * _stride];
        _heights = new Vector<int>[network.Trains * network.Size * _stride];
        _fares = new Vector<int>[network.Size * network.Size * _stride];
        _slack = new Vector<int>[_stride];
        _slackOfOthers = new Vector<int>[_stride];

        _tariff.Rate.AsSpan().Fill(Tariff.MaxRate / network.Trains);
        Add();
        shortlist.Add(_tariff);
        CostOfLearning = 30L * network.Size * network.Size * network.Size;
    }

    public long CostOfLearning { get; private set; }

    public void Learn(State state, bool isStart)
    {
        long began = _steps.Taken;
        _relaxation.Solve(state, _tariff);
        Add();
        if (isStart)
        {
            _shortlist.Add(_tariff);
        }

        CostOfLearning = _steps.Taken - began;
    }

    /// <summary>Makes a state the one that later calls refer to, and tells whether it passes.</summary>
    public bool Enter(State state)
    {
        _steps.Take(_checkCost * 4);
        var floor = new Vector<int>(-1);
        for (int v = 0; v < _vectors; v++)
        {
            var slack = Vector<int>.Zero;
            for (int train = 0; train < _network.Trains; train++)
            {
                slack += Earnings(train, state.TrainAt[train], state.Fuel[train], v);
            }

            foreach (int wagon in state.Pending)
            {
                slack = Vector.Max(floor, slack - _fares[FareRow(state.WagonAt[wagon].First, _network.Destination[wagon]) + v]);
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
        _steps.Take(_checkCost * 2);
        int fares = FareRow(at, _network.Destination[wagon]);
        for (int v = 0; v < _vectors; v++)
        {
            var others = _slack[v] - Earnings(train, state.TrainAt[train], state.Fuel[train], v);
            if (Vector.LessThanAny(others + Earnings(train, at, fuelLeft, v), Vector<int>.Zero))
            {
                return false;
            }

            _slackOfOthers[v] = others + _fares[fares + v];
        }

        return true;
    }

    /// <summary>The least slack once the wagon just fetched is hauled to a station; negative if that does not pass.</summary>
    public int SlackAfterHaul(int train, int home, int to, long fuelLeft)
    {
        _steps.Take(_checkCost);
        int fares = FareRow(to, home);
        var least = new Vector<int>(int.MaxValue);
        for (int v = 0; v < _vectors; v++)
        {
            least = Vector.Min(least, _slackOfOthers[v] + Earnings(train, to, fuelLeft, v) - _fares[fares + v]);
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
    private Vector<int> Earnings(int train, int at, long fuel, int v) =>
        (_rates[(train * _stride) + v] * new Vector<int>((int)(fuel >> _shift))) + _heights[(((train * _network.Size) + at) * _stride) + v];

    private int FareRow(int from, int to) => ((from * _network.Size) + to) * _stride;

    private void Add()
    {
        _tariff.Settle();
        _steps.Take(_network.Size * _network.Size * _network.Size / 2);

        // The newest tariff takes the place of the oldest. One that opens a vector fills it, so that
        // no lane is ever blank and the vector's width makes no difference to any result.
        int lane = _learned % _capacity, lanes = Math.Min(++_learned, _capacity);
        int copies = lane == _vectors * Vector<int>.Count ? Vector<int>.Count : 1;
        _vectors = (lanes + Vector<int>.Count - 1) / Vector<int>.Count;
        _checkCost = 3 + (lanes / 16);
        for (int train = 0; train < _network.Trains; train++)
        {
            Store(_rates, train, _tariff.Rate[train]);
        }

        for (int row = 0; row < _tariff.Height.Length; row++)
        {
            Store(_heights, row, _tariff.Height[row]);
        }

        for (int row = 0; row < _network.Size * _network.Size; row++)
        {
            Store(_fares, row, _tariff.Fare(row / _network.Size, row % _network.Size));
        }

        void Store(Vector<int>[] table, int row, int value) =>
            MemoryMarshal.Cast<Vector<int>, int>(table.AsSpan()).Slice((row * _capacity) + lane, copies).Fill(value);
    }
}
