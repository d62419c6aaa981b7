using TrainEmpire.Model;
using TrainEmpire.Solving.BranchAndCut.Formulation;
using TrainEmpire.Solving.Common;
using TrainEmpire.Solving.Common.Determinism;
using TrainEmpire.Solving.Common.Geometry;
using TrainEmpire.Solving.Common.Options;

namespace TrainEmpire.Solving.BranchAndCut.Ordering;

/// <summary>
/// Decides whether given rides can be played in some order, with empty runs between them. Depth first, the train that began
/// with least fuel to spare picks its next ride, or else the train that holds it up. So each combination of the trains' own
/// orders is met once, and not once for each way of interleaving them. A failure names the trains that it rests on,
/// and the search jumps back over the choices of all others: conflict-directed backjumping (Prosser 1993).
/// </summary>
internal sealed class Sequencer
{
    private static readonly Comparer<Choice> _bestLast = Comparer<Choice>.Create(
        (a, b) => (b.Regret, b.MustWait, b.Distance, b.Ride).CompareTo((a.Regret, a.MustWait, a.Distance, a.Ride)));

    private readonly Network _network;
    private readonly StepCounter _steps;
    private readonly bool _looksAhead;
    private readonly Trail _trail = new();
    private readonly Timetable _timetable;
    private readonly List<Choice> _choices = [];
    private readonly Stack<Level> _path = new();

    public Sequencer(Network network, SolverOptions options, StepCounter steps)
    {
        (_network, _steps, _looksAhead) = (network, steps, options.Uses(Techniques.OrderLookAhead));
        _timetable = new Timetable(network, _trail, steps);
    }

    /// <summary>The plan behind the last <see cref="Feasibility.Feasible"/>.</summary>
    public Haul[] Plan => _timetable.Plan;

    /// <summary>The trains that the last <see cref="Feasibility.Infeasible"/> rests on.</summary>
    public BitSet Conflict { get; private set; }

    /// <param name="rides">Wagon by wagon, each one's in the order of its path. A ride that is left out needs no train.</param>
    public Feasibility Run(Ride[] rides, long effort)
    {
        long end = _steps.Taken + effort;
        _choices.Clear();
        _path.Clear();
        _timetable.Load(rides);
        var failed = new FailedTimetables(_timetable, rides, _steps);
        int[] tightestFirst = Sorted.Range(_network.Trains, (a, b) => _timetable.Spare[a] < _timetable.Spare[b]);
        Conflict = BitSet.Of(tightestFirst.Where(train => _timetable.Spare[train] < 0 || !_timetable.CanReachItsRides(train)).Take(1));
        for (bool hasHadInexactPlan = false; ;)
        {
            if (Conflict.IsEmpty && _timetable.IsComplete)
            {
                if (_network.OverdrawnTrain(Plan, _steps) is not { } overdrawn)
                {
                    return Feasibility.Feasible;
                }

                // What a train burns depends on its own choices alone.
                (Conflict, hasHadInexactPlan) = (Conflict.With(overdrawn), true);
            }

            Conflict = Conflict.IsEmpty ? Open(tightestFirst) : Conflict;
            if (!Conflict.IsEmpty && !TryJumpBack(hasHadInexactPlan ? null : failed))
            {
                return Feasibility.Infeasible;
            }

            if (_steps.Taken > end)
            {
                return Feasibility.Unknown;
            }

            int moved = _path.Peek().Train;
            _timetable.Commit(_choices[_choices.Count - 1]);
            _choices.RemoveAt(_choices.Count - 1);
            Conflict = failed.Find(moved);
            Conflict = _looksAhead && Conflict.IsEmpty && !_timetable.CanReachItsRides(moved) ? Conflict.With(moved) : Conflict;
        }
    }

    /// <summary>Adds a level to the path, with the choices of the train to move.</summary>
    /// <returns>The trains that wait for each other in a cycle, or the one that has no choice; or none.</returns>
    private BitSet Open(int[] tightestFirst)
    {
        int train = Array.Find(tightestFirst, _timetable.HasRidesLeft);
        BitSet met = default, circle = default;
        for (int next; (next = _timetable.HeldUpBy(train)) != Timetable.None; train = next)
        {
            if (circle.Contains(train))
            {
                return circle;
            }

            (met, circle) = (met.With(train), met.Contains(train) ? circle.With(train) : circle);
        }

        int floor = _choices.Count;
        _timetable.AddChoices(train, _choices);
        if (_choices.Count == floor)
        {
            return circle.With(train);
        }

        _choices.Sort(floor, _choices.Count - floor, _bestLast);
        _steps.Take(15 + (8 * (_choices.Count - floor)));
        _path.Push(new Level(train, floor, _trail.Count, default));
        return default;
    }

    /// <summary>Goes back to the latest choice that has a part in the conflict and something else to try.</summary>
    /// <param name="failed">
    /// Where to note the failures. It is null once an order has fitted only by rounding, because equal rounded fuel may hide more true fuel.
    /// </param>
    private bool TryJumpBack(FailedTimetables? failed)
    {
        while (_path.Count > 0)
        {
            var level = _path.Pop();
            _trail.UndoTo(level.Writes);
            if (Conflict.Contains(level.Train))
            {
                Conflict = Conflict.With(level.Conflict);
                if (_choices.Count > level.Floor)
                {
                    _path.Push(level with { Conflict = Conflict });
                    return true;
                }

                failed?.Add(Conflict);
            }

            _choices.RemoveRange(level.Floor, _choices.Count - level.Floor);
        }

        return false;
    }

    /// <param name="Train">The train that chooses.</param>
    /// <param name="Floor">Where the train's choices begin in the list.</param>
    /// <param name="Writes">The length of the trail before any of them.</param>
    /// <param name="Conflict">The trains that the failures of those tried so far rest on.</param>
    private readonly record struct Level(int Train, int Floor, int Writes, BitSet Conflict);
}
