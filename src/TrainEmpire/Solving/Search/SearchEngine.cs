using System.Diagnostics;
using TrainEmpire.Model;
using TrainEmpire.Solving.Common;
using TrainEmpire.Solving.Common.Determinism;
using TrainEmpire.Solving.Common.Geometry;
using TrainEmpire.Solving.Common.Heuristics;
using TrainEmpire.Solving.Common.Options;
using TrainEmpire.Solving.Search.Bounds;

namespace TrainEmpire.Solving.Search;

/// <summary>
/// Branches on which wagons to deliver. Each set that would beat the best plan goes to <see cref="PlanSearch"/>.
/// A set that takes too long is deferred to the next pass, which allows more effort: by then a better plan
/// or a smaller infeasible set has often made it needless.
/// </summary>
internal sealed class SearchEngine : IWorker
{
    private const int EffortPerFittingStep = 20;
    private const long GreatestEffort = long.MaxValue / 8;
    private const long StepsBeforeFirstBound = 1 << 20;
    private const int StepsPerBoundingStep = 64;

    private readonly Network _network;
    private readonly SolverOptions _options;
    private readonly MasterProblem _master;
    private readonly PlanSearch _search;
    private readonly IEnumerator<Pause> _work;
    private long _pauseAt;
    private long _nextBound = StepsBeforeFirstBound;
    private double _annealingShare;
    private bool _hasDeferred;

    public SearchEngine(Network network, Incumbent best, SolverOptions options, StepCounter steps)
    {
        (_network, Best, _options, Steps) = (network, best, options, steps);
        _annealingShare = options.FirstAnnealingShare;
        _master = new MasterProblem(network, steps);
        _search = new PlanSearch(new SearchSpace(network, _master, options, steps));
        _work = Work().GetEnumerator();
    }

    public StepCounter Steps { get; }

    public Incumbent Best { get; }

    private OneTrainBound OneTrainBound => field ??= new OneTrainBound(_network, _master, _options, Steps);

    private Annealer Annealer => field ??= new Annealer(_network, Steps);

    public void RunUntil(long steps)
    {
        while (Steps.Taken < steps && !Best.IsProven)
        {
            if (Steps.Taken >= _nextBound)
            {
                // The bound is renewed at fixed counts, and not when the limit is reached, so a higher limit never gives a worse bound.
                _nextBound = Steps.Taken + (Steps.Taken / 2);
                Best.TightenBound(_master.BoundAbove(Best.Value, Steps.Taken / StepsPerBoundingStep));
                continue;
            }

            _pauseAt = Math.Min(steps, _nextBound);
            _work.MoveNext();
        }
    }

    /// <summary>The whole search, written as an iterator so that it can pause wherever it yields.</summary>
    private IEnumerable<Pause> Work()
    {
        // Sets worth no more than the best plan need no proof, so the first steps build a good plan by inserting wagons, with no search.
        long end = Steps.Taken + (_options.FirstEffort / EffortPerFittingStep);
        for (var sets = new WagonSets(_master, _network); !sets.IsFinished && Steps.Taken <= end;)
        {
            if (sets.Next(Best.Value) is { } wagons && TryToAdapt(wagons))
            {
                sets.Extend();
            }

            yield return default;
        }

        for (long effort = _options.FirstEffort; !Best.IsProven; effort = Math.Min(4 * effort, GreatestEffort))
        {
            _hasDeferred = false;
            for (var sets = new WagonSets(_master, _network); !sets.IsFinished;)
            {
                if (sets.Next(Best.Value) is { } wagons && _network.ValueOf(wagons) <= Best.Bound)
                {
                    foreach (var pause in TryToAdapt(wagons) ? [] : TryToDeliver(wagons, effort))
                    {
                        yield return pause;
                    }

                    if (_network.ValueOf(wagons) <= Best.Value && _master.Admits(wagons))
                    {
                        sets.Extend();
                    }
                }

                yield return default;
            }

            Best.TightenBound(_hasDeferred ? Best.Bound : Best.Value);
            _annealingShare = Math.Min(2 * _annealingShare, _options.LastAnnealingShare);
        }
    }

    private bool TryToAdapt(BitSet wagons)
    {
        if (!_options.Uses(Techniques.PlanAdaptation) || Annealer.TryToAdapt(Best.Plan, wagons) is not { } adapted)
        {
            return false;
        }

        Best.Offer(adapted);
        return true;
    }

    private IEnumerable<Pause> TryToDeliver(BitSet wagons, long effort)
    {
        long end = Steps.Taken + effort;
        _search.Begin(wagons);
        Feasibility outcome;
        while ((outcome = _search.RunUntil(Math.Min(end, _pauseAt))) == Feasibility.Unknown && Steps.Taken < end && !_search.IsOutOfMemory)
        {
            yield return default;

            // During the pause, the other worker may have found a plan or a bound that makes this set irrelevant.
            if (_network.ValueOf(wagons) <= Best.Value || _network.ValueOf(wagons) > Best.Bound)
            {
                yield break;
            }
        }

        if (outcome == Feasibility.Feasible)
        {
            Debug.Assert(Haul.WagonsIn(_search.Plan) == wagons, "The plan moves the wagons that it was asked for, and no others.");
            Best.Offer(_search.Plan);
        }
        else if (outcome == Feasibility.Infeasible || IsTooMuchForOneTrain(wagons, effort))
        {
            Debug.Assert(!Haul.WagonsIn(Best.Plan).Contains(wagons), "No set that the best plan delivers is infeasible.");
            _master.Forbid(wagons);
        }
        else
        {
            _hasDeferred = true;
            if (_options.Uses(Techniques.Annealing))
            {
                for (Annealer.Begin(Best.Plan, _master.Admits, (long)(effort * _annealingShare)); Annealer.RunUntil(_pauseAt, Best);)
                {
                    yield return default;
                }
            }
        }
    }

    /// <summary>The one-train relaxations are decided quickly or not at all, so only the first two passes try them.</summary>
    private bool IsTooMuchForOneTrain(BitSet wagons, long effort) =>
        _options.Uses(Techniques.OneTrainBound) && effort <= 4 * _options.FirstEffort && OneTrainBound.RulesOut(wagons, effort / 4);

    /// <summary>A point at which the search may stop for the round.</summary>
    private readonly struct Pause;
}
