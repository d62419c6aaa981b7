using System.Diagnostics;
using System.Runtime.CompilerServices;
using TrainEmpire.Solving.Common;
using TrainEmpire.Solving.Common.Geometry;
using TrainEmpire.Solving.Search.States;

namespace TrainEmpire.Solving.Search;

/// <summary>
/// Decides whether the pending wagons of a state can all be delivered with rounded lengths. It goes depth first, on a stack of its own,
/// so that it can pause and go on.
/// </summary>
internal class HaulSearch
{
    // These two limits cap the memory. Only a scenario with vast fuel comes near them.
    private const int MostOpenHauls = 1 << 19;
    private const int GreatestDepth = 1 << 11;

    private readonly HaulStack _hauls = new();
    private readonly HaulFinder _finder;

    // The open states from the start to Depth. The frame after them holds the state to open next.
    private readonly List<Frame> _path = [];

    public HaulSearch(SearchSpace space) => (Space, _finder) = (space, new HaulFinder(space, _hauls));

    /// <summary>Whether the search has grown so deep or so wide that it cannot go on.</summary>
    public bool IsOutOfMemory => _hauls.Count > MostOpenHauls || Depth > GreatestDepth;

    /// <summary>The state that the last <see cref="Feasibility.Feasible"/> ended in.</summary>
    public State Goal => _path[Depth + 1].State;

    protected SearchSpace Space { get; }

    protected int Depth { get; private set; } = -1;

    /// <summary>The hauls that lead to <see cref="Goal"/>.</summary>
    protected Haul[] HaulsToGoal => [.. _path.Skip(1).Take(Depth + 1).Select(frame => frame.Haul)];

    /// <summary>Gives up the search in progress, and returns the state that the next one starts from, for the caller to fill in.</summary>
    public State Restart()
    {
        Abandon();
        return FrameAt(0).State;
    }

    /// <summary>Gives up the search in progress. The failures that depend on its unfinished states are revoked.</summary>
    public void Abandon()
    {
        for (; Depth >= 0; Depth--)
        {
            if (_path[Depth].RestsOnPath)
            {
                Space.Failed.Revoke(_path[Depth].Stage);
            }
        }

        _hauls.Count = 0;
    }

    /// <summary>Searches until the count of steps passes a mark. After <see cref="Feasibility.Unknown"/>, another call goes on.</summary>
    [MethodImpl(Jit.Hot)]
    public Feasibility RunUntil(long steps)
    {
        for (var next = _path[Depth + 1]; Space.Steps.Taken < steps && !IsOutOfMemory;)
        {
            if (!next.State.Pending.IsEmpty)
            {
                Open(next);
                AfterOpening();
            }
            else if (FitsExactly())
            {
                return Feasibility.Feasible;
            }
            else
            {
                _path.Take(Depth + 1).ToList().ForEach(frame => frame.HasInexactPlan = true);
            }

            while (Depth >= 0 && _hauls.Count == _path[Depth].Floor)
            {
                Close(_path[Depth--]);
            }

            if (Depth < 0)
            {
                return Feasibility.Infeasible;
            }

            next = FrameAt(Depth + 1);
            next.State.Follow(_path[Depth].State, next.Haul = _hauls.Pop());
        }

        return Feasibility.Unknown;
    }

    /// <summary>Whether the hauls to the goal count as a plan.</summary>
    protected virtual bool FitsExactly() => true;

    /// <summary>A costlier bound, for the states that have passed all others.</summary>
    protected virtual bool RulesOut(State state) => false;

    protected virtual void AfterOpening()
    {
    }

    /// <param name="steps">The steps spent on the state's subtree.</param>
    protected virtual void AfterFailure(State state, long steps)
    {
    }

    protected State StateAt(int depth) => _path[depth].State;

    /// <summary>Drops all that is left to try in a state of the path, which is known to fail.</summary>
    protected void CutOff(int depth) => (Depth, _hauls.Count) = (depth, _path[depth].Floor);

    /// <summary>Makes the frame the end of the path, if there is anything to try in its state.</summary>
    [MethodImpl(Jit.Hot)]
    private void Open(Frame frame)
    {
        Space.Pack(frame.State, frame.Key);
        long failedIn = Space.Failed.Find(frame.Key, frame.State.Fuel);
        if (failedIn != TranspositionTable.Vacant || RepeatsAnEarlierState(frame))
        {
            if (failedIn != TranspositionTable.Permanent && IsInCurrentStage(frame))
            {
                _path[Depth].RestsOnPath = true;
            }

            return;
        }

        (frame.Floor, frame.OpenedAt, frame.RestsOnPath, frame.HasInexactPlan) = (_hauls.Count, Space.Steps.Taken, false, false);
        _finder.Find(frame.State);
        if (_hauls.Count > frame.Floor && RulesOut(frame.State))
        {
            _hauls.Count = frame.Floor;
            Space.Failed.Add(frame.Key, frame.State.Fuel);
        }

        if (_hauls.Count > frame.Floor)
        {
            Debug.Assert(Depth < 0 || _path[Depth].State.Pending.Contains(frame.State.Pending), "No delivery is undone.");
            frame.Stage = IsInCurrentStage(frame) ? _path[Depth].Stage : Space.Failed.NewStage();
            Depth++;
        }
    }

    /// <summary>Notes that a state has failed.</summary>
    private void Close(Frame frame)
    {
        Debug.Assert(_hauls.Count == frame.Floor, "A state fails only when all its hauls have been tried.");
        if (frame.HasInexactPlan)
        {
            // Another state with the same rounded fuel may have more true fuel, so this failure and those that depend on it are revoked.
            Space.Failed.Revoke(frame.Stage);
            return;
        }

        bool restsOnPath = frame.RestsOnPath && IsInCurrentStage(frame);
        Space.Failed.Add(frame.Key, frame.State.Fuel, restsOnPath ? frame.Stage : TranspositionTable.Permanent);
        if (restsOnPath)
        {
            _path[Depth].RestsOnPath = true;
        }

        AfterFailure(frame.State, Space.Steps.Taken - frame.OpenedAt);
    }

    private bool IsInCurrentStage(Frame frame) => Depth >= 0 && _path[Depth].State.Pending == frame.State.Pending;

    /// <summary>
    /// A state that repeats one on the path has less fuel, so it opens nothing new. Its failure then depends on that of the earlier state.
    /// Both are in one stage, because no delivery can be undone.
    /// </summary>
    private bool RepeatsAnEarlierState(Frame frame)
    {
        for (int earlier = Depth; earlier >= 0 && _path[earlier].State.Pending == frame.State.Pending; earlier--)
        {
            Space.Steps.Take(1);
            if (_path[earlier].Key.AsSpan().SequenceEqual(frame.Key))
            {
                return true;
            }
        }

        return false;
    }

    private Frame FrameAt(int depth)
    {
        if (depth == _path.Count)
        {
            _path.Add(new Frame(new State(Space.Network), Space.NewKey()));
        }

        return _path[depth];
    }

    private sealed record Frame(State State, long[] Key)
    {
        /// <summary>The haul that led to the state.</summary>
        public Haul Haul { get; set; }

        /// <summary>The index in the haul stack at which this state's untried hauls begin.</summary>
        public int Floor { get; set; }

        /// <summary>A stage is the part of the search between two deliveries. This is the number of the state's stage.</summary>
        public long Stage { get; set; }

        /// <summary>The count of steps when the state was opened.</summary>
        public long OpenedAt { get; set; }

        /// <summary>Whether some failure below this state holds only if a state on the path fails too.</summary>
        public bool RestsOnPath { get; set; }

        /// <summary>Whether a plan through this state has fitted with rounded lengths, but not with exact ones.</summary>
        public bool HasInexactPlan { get; set; }
    }
}
