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
    private PlanSearch[]? _alone;
    private readonly List<BitSet> _possible = [];
    private int _best;
    private bool _hasPutOff;

    public WagonChoice(Network network, StepCounter steps)
    {
        (_network, _steps) = (network, steps);
        _shortlist = new Shortlist(network, steps);
        _search = new PlanSearch(network, _shortlist, network.IsInsideContestLimits ? 20 << 20 : 96 << 20, steps);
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
        if (_steps.Taken > (long)Tune.C * _network.Size * _network.Size * _network.Trains)
        {
            Array.ForEach(_network.Tracks, track => track.MeasureTrips(_steps));
        }

        long b = _steps.Taken;
        var verdict = _search.Run(wagons, effort);
        if (verdict == Verdict.Undecided && Tune.A > 0 && _network.Trains > 1)
        {
            _alone ??= [.. Enumerable.Range(0, _network.Trains).Select(_network.WithOthersFree).Select(n => new PlanSearch(n, _shortlist, 1 << 20, _steps))];
            foreach (var alone in _alone)
            {
                long b2 = _steps.Taken;
                var v = alone.Run(wagons, effort / Tune.A);
                if (Tune.D > 0) { Console.WriteLine($"   alone {v} {(_steps.Taken - b2) / 1000}k."); }
                if (v == Verdict.Impossible) { verdict = v; break; }
            }
        }
        if (verdict == Verdict.Undecided && Tune.B > 0)
        {
            foreach (int w in wagons)
            {
                var less = wagons.Without(w);
                if (_possible.Exists(p => p.Contains(less))) { continue; }
                long b2 = _steps.Taken;
                var v = _search.Run(less, effort / Tune.B);
                if (Tune.D > 0) { Console.WriteLine($"   less {less.Bits:x} {v} {(_steps.Taken - b2) / 1000}k."); }
                if (v == Verdict.Possible) { _possible.Add(less); if (_network.ValueOf(less) > _best) { Keep(_search.Plan); } }
                if (v == Verdict.Impossible) { verdict = v; wagons = less; break; }
            }
        }
        if (Tune.D > 0) { Console.WriteLine($"{wagons.Bits:x} {_network.ValueOf(wagons)} {verdict} {(_steps.Taken - b) / 1000}k"); }
        switch (verdict)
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
