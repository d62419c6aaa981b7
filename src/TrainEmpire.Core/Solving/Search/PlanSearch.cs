namespace TrainEmpire.Core.Solving;

internal enum Verdict
{
    Undecided,
    Possible,
    Impossible,
}

/// <summary>Decides whether a set of wagons can all be delivered, by a depth-first search on a stack of its own.</summary>
internal sealed class PlanSearch
{
    private const int StepsPerState = 50;
    private const int MaxOpenHauls = 1 << 21;

    private readonly Network _network;
    private readonly PriceBound _prices;
    private readonly StepCounter _steps;
    private readonly HaulFinder _finder;
    private readonly StatePacker _packer;
    private readonly DeadEnds _deadEnds;
    private readonly HaulStack _hauls = new();
    private readonly List<Frame> _path = [];
    private long _search;
    private long _doubts;

    public PlanSearch(Network network, PriceBound prices, StepCounter steps)
    {
        (_network, _prices, _steps) = (network, prices, steps);
        _finder = new HaulFinder(network, prices, steps);
        _packer = new StatePacker(network);
        _deadEnds = new DeadEnds(_packer.Words, network.Trains, network.IsInsideContestLimits ? 8 << 20 : 64 << 20, steps);
    }

    /// <summary>The plan behind the last <see cref="Verdict.Possible"/>.</summary>
    public Haul[] Plan { get; private set; } = [];

    public Verdict Run(BitSet wagons, long effort)
    {
        long began = _steps.Taken, nextPricing = began + Tune.FirstLp * _prices.CostOfLearning / 8;
        int depth = 0, priced = 0;
        _search++;
        _hauls.Count = 0;
        FrameAt(0).State.Start(wagons);
        if (!Open(0))
        {
            return Verdict.Impossible;
        }

        while (depth >= 0)
        {
            if (_steps.Taken - began > effort || _steps.IsSpent || _hauls.Count > MaxOpenHauls)
            {
                return Verdict.Undecided;
            }

            priced = Math.Min(priced, depth + 1);
            if (_steps.Taken >= nextPricing && priced <= depth)
            {
                // Fresh prices are worth most where they can cut off most: as near the root as none were worked out yet.
                _prices.Learn(_path[priced].State, priced == 0);
                for (int d = Math.Max(priced - 1, 0); d <= priced; d++)
                {
                    if (!_prices.Enter(_path[d].State))
                    {
                        depth = d;
                        _hauls.Count = _path[d].Floor;
                        break;
                    }
                }

                priced++;
                nextPricing = _steps.Taken + Tune.NextLp * _prices.CostOfLearning / 8;
            }

            var frame = _path[depth];
            if (_hauls.Count == frame.Floor)
            {
                Close(frame);
                depth--;
                priced = Math.Min(priced, depth + 1);
                continue;
            }

            var next = FrameAt(depth + 1);
            next.Haul = _hauls.Pop();
            next.State.Follow(frame.State, next.Haul);
            if (!next.State.Pending.IsEmpty)
            {
                depth += Open(depth + 1) ? 1 : 0;
            }
            else if (TakePlan(depth + 1))
            {
                return Verdict.Possible;
            }
        }

        return Verdict.Impossible;
    }

    private bool Open(int depth)
    {
        var frame = _path[depth];
        _steps.Take(StepsPerState);
        _packer.Pack(frame.State, frame.Key);
        if (_deadEnds.Contains(frame.Key, frame.State.Fuel, _search, out long scope))
        {
            _doubts += scope == DeadEnds.Always ? 0 : 1;
            return false;
        }

        if (ClosesACircle(depth))
        {
            _doubts++;
            return false;
        }

        (frame.Floor, frame.Doubts) = (_hauls.Count, _doubts);
        _finder.Find(frame.State, _hauls);
        return _hauls.Count > frame.Floor;
    }

    /// <summary>
    /// A failure is beyond doubt unless it relied on an earlier state of this path, or on the exact fuel. Then it holds
    /// for this search alone; and not even there in an exact one, where equal rounded fuel may hide more true fuel.
    /// </summary>
    private void Close(Frame frame)
    {
        bool certain = frame.Doubts == _doubts;
        if (certain || !_network.IsExact)
        {
            _deadEnds.Add(frame.Key, frame.State.Fuel, certain ? DeadEnds.Always : _search);
        }
    }

    /// <summary>Coming back to a state of this path, with no more fuel, opens nothing that was not open then.</summary>
    private bool ClosesACircle(int depth)
    {
        var frame = _path[depth];
        for (int earlier = depth - 1; earlier >= 0 && _path[earlier].State.Pending == frame.State.Pending; earlier--)
        {
            _steps.Take(1);
            if (_path[earlier].Key.AsSpan().SequenceEqual(frame.Key))
            {
                return true;
            }
        }

        return false;
    }

    private bool TakePlan(int depth)
    {
        Plan = [.. _path.Skip(1).Take(depth).Select(frame => frame.Haul)];
        bool fits = !_network.IsExact || _network.HasFuelFor(Plan);
        _doubts += fits ? 0 : 1;
        return fits;
    }

    private Frame FrameAt(int depth)
    {
        if (depth == _path.Count)
        {
            _path.Add(new Frame(new State(_network), new long[_packer.Words]));
        }

        return _path[depth];
    }

    private sealed record Frame(State State, long[] Key)
    {
        /// <summary>The haul that led to the state.</summary>
        public Haul Haul { get; set; }

        /// <summary>Where the state's own hauls begin on the stack.</summary>
        public int Floor { get; set; }

        /// <summary>The count of doubts when the state was opened.</summary>
        public long Doubts { get; set; }
    }
}
