using TrainEmpire.Model;
using TrainEmpire.Solving.Common.Determinism;
using TrainEmpire.Solving.Common.Geometry;

namespace TrainEmpire.Solving.Common.Heuristics;

/// <summary>
/// Looks for a better plan by simulated annealing, for when one exists but the search is slow to come upon it.
/// It takes wagons out of a tentative plan and fits them in again, always with more value than the best plan has,
/// until the trains no longer overdraw their fuel. It proves nothing, and each plan is checked before it counts.
/// </summary>
internal sealed class Annealer
{
    private const int MostWagonsOut = 3;
    private const int TrialsPerAdaptation = 10;
    private const int MostInexactPlans = 10;
    private const long NoCostYet = long.MaxValue / 2;

    private readonly Network _network;
    private readonly StepCounter _steps;
    private readonly CoarseDistances _map;
    private readonly OverdraftPenalties _penalties;
    private readonly Inserter _inserter;
    private readonly SeededRandom _random = new();
    private TentativePlan _current;
    private TentativePlan _trial;
    private AnnealingRun _run;
    private long _end;
    private long _cost;
    private long _trials;
    private int _inexactPlans;
    private int _valueToBeat;

    public Annealer(Network network, StepCounter steps)
    {
        (_network, _steps) = (network, steps);
        _map = new CoarseDistances(network);
        _penalties = new OverdraftPenalties(network.Trains);
        _inserter = new Inserter(network, _map, _penalties, steps);
        (_current, _trial) = (new TentativePlan(network, _map, _penalties), new TentativePlan(network, _map, _penalties));
    }

    /// <summary>A plan for a set of wagons, if another plan has room for those that it lacks.</summary>
    public Haul[]? TryToAdapt(Haul[] plan, BitSet wagons)
    {
        _current.Load(plan);
        _trial.CopyFrom(_current, without: _current.Wagons.Without(wagons));
        foreach (int wagon in wagons.Without(_trial.Wagons))
        {
            _trial.Evaluate();
            if (_trial.IsOverdrawn || !_inserter.TryInsert(_trial, wagon))
            {
                return null;
            }
        }

        _trial.Evaluate();
        return PlanOf(_trial);
    }

    /// <summary>Begins a run that tries to improve on a plan.</summary>
    /// <param name="admits">Whether a set of wagons is worth trying.</param>
    public void Begin(Haul[] plan, Predicate<BitSet> admits, long effort) =>
        Begin(plan, new AnnealingRun(_network.WagonsWorthMoving, admits, FirstTemperature: 40, LastTemperature: 5, effort));

    /// <summary>Begins a run that tries to repair hauls which overdraw, and that chooses among some of the wagons only.</summary>
    public void BeginRepair(Haul[] hauls, BitSet wagons, long effort) =>
        Begin(hauls, new AnnealingRun(wagons, _ => true, FirstTemperature: 12, LastTemperature: 2, effort));

    /// <summary>Anneals until the count of steps passes a mark, and offers each better plan to the incumbent.</summary>
    /// <returns>Whether the run has steps left.</returns>
    public bool RunUntil(long steps, Incumbent best)
    {
        while (_steps.Taken < Math.Min(steps, _end) && MayImprove(best))
        {
            // A better plan needs more wagons, so the cost of the old ones is no measure for it.
            (_cost, _valueToBeat) = (best.Value > _valueToBeat ? NoCostYet : _cost, best.Value);
            if (++_trials % TrialsPerAdaptation == 0 && _cost != NoCostYet)
            {
                _penalties.Adapt(_current.FuelLeft);
                _cost = _current.Evaluate();
            }

            if (TryChange(_run, best.Value, _cost + _random.Next(1 + _random.Next(1 + Temperature()))) is { } accepted)
            {
                (_current, _trial, _cost) = (_trial, _current, accepted);
                OfferCurrent(best);
            }
        }

        return _steps.Taken < _end && MayImprove(best);
    }

    private bool MayImprove(Incumbent best) => best.Value < Math.Min(best.Bound, _network.ValueOf(_run.Wagons));

    private void Begin(Haul[] hauls, AnnealingRun run)
    {
        _current.Load(hauls);
        (_run, _inexactPlans, _cost, _end) = (run, 0, NoCostYet, _steps.Taken + run.Effort);
    }

    /// <summary>
    /// A plan that fits only in coarse units has no overdraft to anneal away, so a run could stay on it to its end. When that keeps happening,
    /// the run does without the most valuable wagon that the overdrawn train moves.
    /// </summary>
    private void OfferCurrent(Incumbent best)
    {
        if (_current.IsOverdrawn)
        {
            return;
        }

        if (_network.OverdrawnTrain(_current.Hauls, _steps) is not { } train)
        {
            best.Offer(_current.Hauls.ToArray());
        }
        else if (++_inexactPlans % MostInexactPlans == 0)
        {
            int wagon = _current.Hauls.ToArray().Where(haul => haul.Train == train).OrderByDescending(haul => _network.Value[haul.Wagon]).First().Wagon;
            _trial.CopyFrom(_current, without: default(BitSet).With(wagon));
            (_current, _trial, _cost, _run) = (_trial, _current, NoCostYet, _run with { Wagons = _run.Wagons.Without(wagon) });
        }
    }

    private int Temperature()
    {
        long percent = _run.LastTemperature + ((_run.FirstTemperature - _run.LastTemperature) * (_end - _steps.Taken) / _run.Effort);
        return (int)(_map.MostFuel * percent / 100);
    }

    private Haul[]? PlanOf(TentativePlan plan) =>
        !plan.IsOverdrawn && _network.OverdrawnTrain(plan.Hauls, _steps) is null ? plan.Hauls.ToArray() : null;

    /// <summary>Builds a trial plan, and gives its cost unless that passes the threshold.</summary>
    private long? TryChange(AnnealingRun run, int valueToBeat, long threshold)
    {
        _steps.Take(100 + (4 * _current.Count));
        var removed = ChooseWagonsToTakeOut();
        var kept = _current.Wagons.Without(removed);
        var wanted = ChooseWagonsToDeliver(kept, run.Wagons, valueToBeat);
        if (!wanted.Contains(_network.Required) || !run.Admits(wanted))
        {
            return null;
        }

        _trial.CopyFrom(_current, without: removed);
        _trial.MoveEarlier(_random.Next(_network.Trains), _random.Next(2) == 0 ? _trial.Count : _random.Next(_trial.Count + 1));
        long cost = _trial.Evaluate();
        for (var missing = wanted.Without(kept); !missing.IsEmpty && cost <= threshold;)
        {
            cost = _inserter.TryInsert(_trial, _random.Take(ref missing)) ? _trial.Evaluate() : long.MaxValue;
        }

        return cost <= threshold ? cost : null;
    }

    /// <summary>Wagons that one train hauls in a row go out together, which leaves a gap worth filling.</summary>
    private BitSet ChooseWagonsToTakeOut()
    {
        BitSet removed = default;
        var hauls = _current.Hauls;
        for (int left = 1 + _random.Next(MostWagonsOut); left > 0 && hauls.Length > 0;)
        {
            int at = _random.Next(hauls.Length), train = hauls[at].Train;
            for (int inARow = 1 + _random.Next(left); inARow > 0 && at < hauls.Length; at++)
            {
                if (hauls[at].Train == train && !removed.Contains(hauls[at].Wagon))
                {
                    (removed, inARow, left) = (removed.With(hauls[at].Wagon), inARow - 1, left - 1);
                }
            }

            left -= at == hauls.Length ? 1 : 0;
        }

        return removed;
    }

    /// <summary>The kept wagons, and just enough others to beat a value.</summary>
    private BitSet ChooseWagonsToDeliver(BitSet kept, BitSet allowed, int valueToBeat)
    {
        var chosen = _random.Next(2) == 0 ? _current.Wagons : kept;
        for (var others = allowed.Without(chosen); !others.IsEmpty && _network.ValueOf(chosen) <= valueToBeat;)
        {
            chosen = chosen.With(_random.Take(ref others));
        }

        for (var added = chosen.Without(kept); !added.IsEmpty;)
        {
            var fewer = chosen.Without(_random.Take(ref added));
            chosen = _network.ValueOf(fewer) > valueToBeat ? fewer : chosen;
        }

        return chosen;
    }

    /// <param name="Wagons">The wagons to choose from.</param>
    /// <param name="Admits">Whether a set of them is worth trying.</param>
    /// <param name="FirstTemperature">The worsening that may be accepted at first, in hundredths of a tank.</param>
    /// <param name="LastTemperature">What that falls to by the end.</param>
    /// <param name="Effort">The steps that the run takes.</param>
    private readonly record struct AnnealingRun(BitSet Wagons, Predicate<BitSet> Admits, int FirstTemperature, int LastTemperature, long Effort);
}
