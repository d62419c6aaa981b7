using TrainEmpire.Model;
using TrainEmpire.Solving.Common;
using TrainEmpire.Solving.Common.Determinism;
using TrainEmpire.Solving.Common.Geometry;
using TrainEmpire.Solving.Common.Options;
using TrainEmpire.Solving.Search.Bounds;
using TrainEmpire.Solving.Search.States;

namespace TrainEmpire.Solving.Search;

/// <summary>Decides whether a set of wagons can all be delivered, by a depth-first search on a stack of its own.</summary>
internal sealed class PlanSearch
{
    // These two cap the memory. Only a scenario with vast fuel comes near them.
    private const int MostOpenHauls = 1 << 19;
    private const int GreatestDepth = 1 << 11;

    private readonly Network _network;
    private readonly SolverOptions _options;
    private readonly StepCounter _steps;
    private readonly DualBound _bound;
    private readonly HaulFinder _finder;
    private readonly StatePacker _packer;
    private readonly TranspositionTable _table;
    private readonly HaulStack _hauls = new();
    private readonly List<Frame> _path = [];
    private readonly int _stepsPerState;
    private int _depth;
    private long _stages;

    // How many plans have fitted with rounded lengths, but not with exact ones.
    private long _inexactPlans;

    public PlanSearch(Network network, MasterProblem master, SolverOptions options, StepCounter steps)
    {
        (_network, _options, _steps) = (network, options, steps);
        _bound = new DualBound(network, master, options, steps);
        _finder = new HaulFinder(network, _bound, _hauls, steps);
        _packer = new StatePacker(network);
        _table = new TranspositionTable(_packer.Words, network.Trains, options.TableBytes, steps);
        _stepsPerState = 20 + (4 * network.Size);
    }

    /// <summary>The plan behind the last <see cref="Feasibility.Feasible"/>.</summary>
    public Haul[] Plan { get; private set; } = [];

    public Feasibility Run(BitSet wagons, long effort)
    {
        (_depth, _hauls.Count) = (-1, 0);
        FrameAt(0).State.Start(wagons);
        var verdict = Explore(wagons, _steps.Taken + effort);

        // What these stages found rests on states that were never finished. See ClosesACircle.
        for (; _depth >= 0; _depth--)
        {
            _table.Revoke(_path[_depth].Stage);
        }

        return verdict;
    }

    private Feasibility Explore(BitSet wagons, long end)
    {
        // A new dual solution goes where it can cut off most: to the state nearest the start that has had none.
        long nextPricing = _steps.Taken + (_bound.CostOfLearning * _options.PercentBeforeDual / 100);
        int priced = 0;
        for (var next = _path[0]; !IsGoal(next, wagons); next.State.Follow(_path[_depth].State, next.Haul))
        {
            Open(next);
            if (_steps.Taken >= nextPricing && priced <= _depth && _options.Uses(Techniques.FlowDuals))
            {
                Reprice(priced++);
                nextPricing = _steps.Taken + (_options.SearchPerDual * _bound.CostOfLearning);
            }

            while (_depth >= 0 && _hauls.Count == _path[_depth].Floor)
            {
                Close(_path[_depth--]);
            }

            if (_depth < 0)
            {
                return Feasibility.Infeasible;
            }

            if (_steps.Taken > end || _steps.IsSpent || _hauls.Count > MostOpenHauls || _depth > GreatestDepth)
            {
                return Feasibility.Unknown;
            }

            priced = Math.Min(priced, _depth + 1);
            next = FrameAt(_depth + 1);
            next.Haul = _hauls.Pop();
        }

        return Feasibility.Feasible;
    }

    private bool IsGoal(Frame frame, BitSet wagons)
    {
        if (!frame.State.Pending.IsEmpty)
        {
            return false;
        }

        Plan = Shunting.SpellOut(_network, wagons, [.. _path.Skip(1).Take(_depth + 1).Select(step => step.Haul)]);
        bool fits = _network.OverdrawnTrain(Plan, _steps) is null;
        _inexactPlans += fits ? 0 : 1;
        return fits;
    }

    /// <summary>Makes the frame the end of the path, if there is anything to try in its state.</summary>
    private void Open(Frame frame)
    {
        _steps.Take(_stepsPerState);
        _packer.Pack(frame.State, frame.Key);
        if (_table.Contains(frame.Key, frame.State.Fuel) || ClosesACircle(frame))
        {
            return;
        }

        frame.Floor = _hauls.Count;
        _finder.Find(frame.State);
        if (_hauls.Count > frame.Floor)
        {
            frame.Stage = _depth >= 0 && _path[_depth].State.Pending == frame.State.Pending ? _path[_depth].Stage : ++_stages;
            frame.InexactPlans = _inexactPlans;
            _depth++;
        }
    }

    /// <summary>
    /// Notes that a state has failed. A failure after a close call is not kept, because another state with the same rounded fuel may
    /// have more true fuel. Nor are the earlier failures of its stage kept, because they may rest on it: see <see cref="ClosesACircle"/>.
    /// </summary>
    private void Close(Frame frame)
    {
        if (frame.InexactPlans == _inexactPlans)
        {
            _table.Add(frame.Key, frame.State.Fuel, frame.Stage);
        }
        else
        {
            _table.Revoke(frame.Stage);
        }
    }

    /// <summary>
    /// Coming back to a state of this path, with less fuel, opens nothing that was not open then. The states in between
    /// then fail only if that one does. They are all in one stage, as no delivery can be undone.
    /// </summary>
    private bool ClosesACircle(Frame frame)
    {
        for (int earlier = _depth; earlier >= 0 && _path[earlier].State.Pending == frame.State.Pending; earlier--)
        {
            _steps.Take(1);
            if (_path[earlier].Key.AsSpan().SequenceEqual(frame.Key))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Works out a dual solution for a state of the path, and abandons it or its parent if that rules it out.</summary>
    private void Reprice(int depth)
    {
        _bound.Learn(_path[depth].State, isStart: depth == 0);
        for (int checkedDepth = Math.Max(0, depth - 1); checkedDepth <= depth; checkedDepth++)
        {
            if (!_bound.Enter(_path[checkedDepth].State))
            {
                (_depth, _hauls.Count) = (checkedDepth, _path[checkedDepth].Floor);
                return;
            }
        }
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

        /// <summary>Numbers the part of the search between two deliveries that the state belongs to.</summary>
        public long Stage { get; set; }

        /// <summary>The count of close calls when the state was opened.</summary>
        public long InexactPlans { get; set; }
    }
}
