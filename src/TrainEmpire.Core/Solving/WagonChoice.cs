namespace TrainEmpire.Core.Solving;

/// <summary>
/// Branches on which wagons to deliver. Each set that would beat the best plan goes to <see cref="PlanSearch"/>.
/// A set that takes too long is put off to the next round, which allows more effort: by then a better plan
/// or a smaller impossible set has often made it needless.
/// </summary>
internal sealed class WagonChoice
{
    private const long StepsForBound = 2_000_000;

    private readonly Network _network;
    private readonly StepCounter _steps;
    private readonly Shortlist _shortlist;
    private readonly PlanSearch _search;
    private Annealer? _annealer;
    private Haul[] _plan = [];
    private int _best;
    private bool _hasPutOff;

    public WagonChoice(Network network, StepCounter steps)
    {
        (_network, _steps) = (network, steps);
        _shortlist = new Shortlist(network, steps);
        _search = new PlanSearch(network, new PriceBound(network, steps, _shortlist), steps);
    }

    /// <summary>The best plan found, and a bound on the value that any plan delivers.</summary>
    public (Haul[] Plan, int Bound) FindBest()
    {
        for (long effort = Tune.Effort * 30L * _network.Size * _network.Size * _network.Size; ; effort *= 4)
        {
            long began = _steps.Taken;
            _hasPutOff = false;
            _shortlist.Explore(() => _best, wagons => Try(wagons, effort), () => _steps.IsSpent);
            if (_steps.IsSpent)
            {
                return (_plan, _shortlist.BoundAbove(_best, StepsForBound));
            }

            if (!_hasPutOff)
            {
                return (_plan, _best);
            }

            _annealer ??= new Annealer(_network, _shortlist, _steps);
            Keep(_annealer.Improve(_plan, (_steps.Taken - began) * Tune.H / 8));
        }
    }

    private bool Try(BitSet wagons, long effort)
    {
        switch (_search.Run(wagons, effort))
        {
            case Verdict.Possible:
                Keep(_search.Plan);
                return true;
            case Verdict.Impossible:
                _shortlist.Forbid(wagons);
                return false;
            default:
                _hasPutOff = true;
                return false;
        }
    }

    private void Keep(Haul[] plan) => (_plan, _best) = (plan, _network.ValueOf(BitSet.Of(plan.Select(haul => (int)haul.Wagon))));
}
