using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace TrainEmpire.Core.Solving;

/// <summary>
/// Checks a state against the latest tariffs at once, one in each vector lane. A tariff's slack is what the trains can
/// still earn less what the pending wagons must still pay. No plan exists where any slack is negative.
/// </summary>
internal sealed class PriceBound
{
    private const int Lanes = 32;
    private const int StepsPerCheck = 4;

    private readonly Network _network;
    private readonly Shortlist _shortlist;
    private readonly Pace _pace;
    private readonly StepCounter _steps;
    private readonly Tariff _tariff;
    private readonly int _shift;

    // Each table has a row of lanes for each of its entries.
    private readonly Vector<int>[] _rates;
    private readonly Vector<int>[] _heights;
    private readonly Vector<int>[] _fares;
    private readonly Vector<int>[] _slack = new Vector<int>[Stride];
    private readonly Vector<int>[] _slackOfOthers = new Vector<int>[Stride];

    // A table for each train and station. As one array it would be a large object, and cost the host full collections.
    private Vector<int>[][] _tripEarnings = [];
    private FlowRelaxation? _relaxation;
    private BestTrips? _trips;
    private long _tariffs;
    private int _vectorsInUse;

    public PriceBound(Network network, Shortlist shortlist, Pace pace, StepCounter steps)
    {
        (_network, _shortlist, _pace, _steps) = (network, shortlist, pace, steps);
        _shift = Tariff.ShiftFor(network);
        _rates = new Vector<int>[network.Trains * Stride];
        _heights = new Vector<int>[network.Trains * network.Size * Stride];
        _fares = new Vector<int>[network.Size * network.Size * Stride];

        // The first tariff is the plain one: all fuel is pooled, and each wagon needs its shortest way.
        _tariff = new Tariff(network);
        _tariff.Rate.AsSpan().Fill(Tariff.MaxRate / network.Trains);
        Adopt();
        shortlist.Add(_tariff);
        CostOfLearning = 30L * network.Size * network.Size * network.Size;
    }

    /// <summary>The steps that the last tariff took; at first, an estimate.</summary>
    public long CostOfLearning { get; private set; }

    private static int Stride => Lanes / Vector<int>.Count;

    /// <summary>Adds the tariff that is hardest on a state.</summary>
    public void Learn(State state, bool isStart)
    {
        long began = _steps.Taken;
        (_relaxation ??= new FlowRelaxation(_network, _steps)).Solve(state, _tariff);
        if (_trips is null && began >= _pace.StepsBeforeTrips)
        {
            _trips = new BestTrips(_network, _steps);
            _tripEarnings = [.. _tariff.Height.Select(_ => new Vector<int>[_trips.Levels * Stride])];
            Array.ForEach(_tripEarnings, table => table.AsSpan().Fill(new Vector<int>(int.MaxValue)));
        }

        Adopt();
        if (isStart)
        {
            _shortlist.Add(_tariff);
        }

        CostOfLearning = _steps.Taken - began;
    }

    /// <summary>Makes a state the one that later calls refer to, and tells whether it passes.</summary>
    public bool Enter(State state)
    {
        _steps.Take(2 * (_network.Size + _network.Trains));

        // Keeps a sum of unaffordable fares from overflowing.
        var floor = new Vector<int>(-1);
        for (int v = 0; v < _vectorsInUse; v++)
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
        _steps.Take(2 * StepsPerCheck);
        int fares = FareRow(at, _network.Destination[wagon]);
        for (int v = 0; v < _vectorsInUse; v++)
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
        _steps.Take(StepsPerCheck);
        int fares = FareRow(to, home);
        var least = new Vector<int>(int.MaxValue);
        for (int v = 0; v < _vectorsInUse; v++)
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
    private Vector<int> Earnings(int train, int at, long fuel, int v)
    {
        int place = (train * _network.Size) + at;
        var everyDrop = (_rates[(train * Stride) + v] * new Vector<int>((int)(fuel >> _shift))) + _heights[(place * Stride) + v];
        return _trips is null ? everyDrop : Vector.Min(everyDrop, _tripEarnings[place][(_trips.LevelOf(fuel) * Stride) + v]);
    }

    private int FareRow(int from, int to) => ((from * _network.Size) + to) * Stride;

    /// <summary>
    /// Puts the newest tariff in the place of the oldest. One that opens a vector fills it, so that
    /// no lane is ever blank and the vector's width makes no difference to any result.
    /// </summary>
    private void Adopt()
    {
        _tariff.Settle();
        _steps.Take(_network.Size * _network.Size * _network.Size / 2);
        _trips?.WorkOut(_tariff);

        int lane = (int)(_tariffs++ % Lanes);
        bool opensVector = lane == _vectorsInUse * Vector<int>.Count;
        _vectorsInUse += opensVector ? 1 : 0;
        Store(_tariff.Rate, _rates);
        Store(_tariff.Height, _heights);
        Store(_tariff.Fares, _fares);
        for (int place = 0; _trips is not null && place < _tripEarnings.Length; place++)
        {
            Store(_trips.EarningsAt(place), _tripEarnings[place]);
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
