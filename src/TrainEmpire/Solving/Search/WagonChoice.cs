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
/// A set that takes too long is put off to the next round, which allows more effort: by then a better plan
/// or a smaller impossible set has often made it needless.
/// </summary>
internal sealed class WagonChoice
{
    private const long StepsForBound = 2_000_000;
    private const int SearchPerFirstPlan = 20;
    private const long GreatestEffort = long.MaxValue / 8;

    private readonly Network _network;
    private readonly Incumbent _incumbent;
    private readonly SolverOptions _options;
    private readonly StepCounter _steps;
    private readonly MasterProblem _master;
    private readonly PlanSearch _search;
    private OneTrainBound? _oneTrainBound;
    private Annealer? _annealer;
    private bool _hasDeferred;

    public WagonChoice(Network network, Incumbent incumbent, SolverOptions options, StepCounter steps)
    {
        (_network, _incumbent, _options, _steps) = (network, incumbent, options, steps);
        _master = new MasterProblem(network, steps);
        _search = new PlanSearch(network, _master, options, steps);
    }

    private OneTrainBound OneTrainBound => _oneTrainBound ??= new OneTrainBound(_network, _master, _options, _steps);

    private Annealer Annealer => _annealer ??= new Annealer(_network, _steps);

    /// <summary>Improves the incumbent until it is proven or the steps are spent.</summary>
    public void Run()
    {
        // A good plan spares the proofs for all lesser sets, so the first steps go to fitting wagons in, with no search.
        long end = _steps.Taken + (_options.FirstEffort / SearchPerFirstPlan);
        _master.Explore(() => _incumbent.Value, TryToAdapt, () => _steps.Taken > end || _steps.IsSpent);
        for (long effort = _options.FirstEffort; !_incumbent.IsProven; effort = Math.Min(4 * effort, GreatestEffort))
        {
            _hasDeferred = false;
            _master.Explore(() => _incumbent.Value, wagons => TryToDeliver(wagons, effort), () => _steps.IsSpent);
            if (_steps.IsSpent)
            {
                _incumbent.TightenBound(_incumbent.IsProven ? _incumbent.Value : _master.BoundAbove(_incumbent.Value, StepsForBound));
                return;
            }

            _incumbent.TightenBound(_hasDeferred ? _incumbent.Bound : _incumbent.Value);
        }
    }

    private bool TryToAdapt(BitSet wagons)
    {
        if (!_options.Uses(Techniques.PlanAdaptation) || Annealer.TryToAdapt(_incumbent.Plan, wagons) is not { } adapted)
        {
            return false;
        }

        _incumbent.Offer(adapted);
        return true;
    }

    private bool TryToDeliver(BitSet wagons, long effort)
    {
        if (_network.ValueOf(wagons) > _incumbent.Bound)
        {
            return false;
        }

        if (TryToAdapt(wagons))
        {
            return true;
        }

        var verdict = _search.Run(wagons, effort);
        if (verdict == Feasibility.Feasible)
        {
            _incumbent.Offer(_search.Plan);
        }
        else if (verdict == Feasibility.Infeasible || (_options.Uses(Techniques.OneTrainBound) && OneTrainBound.RulesOut(wagons, effort / 4)))
        {
            _master.Forbid(wagons);
        }
        else
        {
            _hasDeferred = true;
            if (_options.Uses(Techniques.Annealing))
            {
                _incumbent.Offer(Annealer.Improve(_incumbent.Plan, _master.Admits, effort / _options.SearchPerHeuristic));
            }
        }

        return verdict == Feasibility.Feasible;
    }
}
