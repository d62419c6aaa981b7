using TrainEmpire.Core.Model;
using TrainEmpire.Core.Solving.Bounds;
using TrainEmpire.Core.Solving.Determinism;
using TrainEmpire.Core.Solving.Geometry;
using TrainEmpire.Core.Solving.Heuristics;
using TrainEmpire.Core.Solving.Options;

namespace TrainEmpire.Core.Solving.Search;

/// <summary>
/// Branches on which wagons to deliver. Each set that would beat the best plan goes to <see cref="PlanSearch"/>.
/// A set that takes too long is put off to the next round, which allows more effort: by then a better plan
/// or a smaller impossible set has often made it needless.
/// </summary>
internal sealed class WagonChoice
{
    private const long StepsForBound = 2_000_000;
    private const long GreatestEffort = long.MaxValue / 8;

    private readonly Network _network;
    private readonly SolverOptions _options;
    private readonly StepCounter _steps;
    private readonly MasterProblem _master;
    private readonly PlanSearch _search;
    private OneTrainBound? _oneTrainBound;
    private Annealer? _annealer;
    private Haul[] _plan = [];
    private int _best;
    private bool _hasPutOff;

    public WagonChoice(Network network, SolverOptions options, StepCounter steps)
    {
        (_network, _options, _steps) = (network, options, steps);
        _master = new MasterProblem(network, steps);
        _search = new PlanSearch(network, _master, options, steps);
    }

    private Annealer Annealer => _annealer ??= new Annealer(_network, _master, _steps);

    /// <summary>The best plan found, and a bound on the value that any plan delivers.</summary>
    public (Haul[] Plan, int Bound) FindBest()
    {
        for (long effort = _options.FirstEffort; ; effort = Math.Min(4 * effort, GreatestEffort))
        {
            _hasPutOff = false;
            _master.Explore(() => _best, wagons => TryToDeliver(wagons, effort), () => _steps.IsSpent);
            if (_steps.IsSpent)
            {
                return (_plan, _master.BoundAbove(_best, StepsForBound));
            }

            if (!_hasPutOff)
            {
                return (_plan, _best);
            }
        }
    }

    private bool TryToDeliver(BitSet wagons, long effort)
    {
        if (_options.AdaptsPlans && Annealer.TryToAdapt(_plan, wagons) is { } adapted)
        {
            Keep(adapted);
            return true;
        }

        var verdict = _search.Run(wagons, effort);
        if (verdict == Verdict.Possible)
        {
            Keep(_search.Plan);
        }
        else if (verdict == Verdict.Impossible || (_oneTrainBound ??= new(_network, _master, _options, _steps)).RulesOut(wagons, effort / 4))
        {
            _master.Forbid(wagons);
        }
        else
        {
            _hasPutOff = true;
            Keep(Annealer.Improve(_plan, effort / _options.SearchPerHeuristic));
        }

        return verdict == Verdict.Possible;
    }

    private void Keep(Haul[] plan) => (_plan, _best) = (plan, _network.ValueOf(BitSet.Of(plan.Select(haul => (int)haul.Wagon))));
}
