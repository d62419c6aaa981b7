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
    private const int MostWagonsOut = 4;
    private const long NoCostYet = long.MaxValue / 2;

    private readonly Network _network;
    private readonly StepCounter _steps;
    private readonly CoarseDistances _map;
    private readonly Inserter _inserter;
    private readonly SeededRandom _random = new();
    private TentativePlan _current;
    private TentativePlan _trial;

    public Annealer(Network network, StepCounter steps)
    {
        (_network, _steps) = (network, steps);
        _map = new CoarseDistances(network);
        _inserter = new Inserter(network, _map, steps);
        (_current, _trial) = (new TentativePlan(network, _map), new TentativePlan(network, _map));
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

    /// <summary>A plan that is worth more, or else an empty one.</summary>
    public Haul[] Improve(Haul[] plan, Predicate<BitSet> admits, long effort)
    {
        _current.Load(plan);
        return Anneal(new AnnealingRun(_network.WagonsWorthMoving, admits, FirstTemperature: 40, LastTemperature: 10), _network.ValueOf(_current.Wagons), effort);
    }

    /// <summary>A plan for some of the wagons that beats a value, or else an empty one. It starts from hauls that may overdraw.</summary>
    public Haul[] Repair(Haul[] hauls, BitSet wagons, int valueToBeat, long effort)
    {
        _current.Load(hauls);
        return Anneal(new AnnealingRun(wagons, _ => true, FirstTemperature: 12, LastTemperature: 2), valueToBeat, effort);
    }

    private Haul[] Anneal(AnnealingRun run, int best, long effort)
    {
        Haul[] plan = [];
        long cost = NoCostYet, end = _steps.Taken + effort;
        int most = _network.ValueOf(run.Wagons);
        while (_steps.Taken < end && !_steps.IsSpent && best < most)
        {
            int temperature = _map.MostFuel * (run.LastTemperature + (int)((run.FirstTemperature - run.LastTemperature) * (end - _steps.Taken) / effort)) / 100;
            if (TryChange(run, best, cost + _random.Next(1 + _random.Next(1 + temperature))) is not { } accepted)
            {
                continue;
            }

            (_current, _trial, cost) = (_trial, _current, accepted);
            if (PlanOf(_current) is { } better)
            {
                (plan, best, cost) = (better, _network.ValueOf(_current.Wagons), NoCostYet);
            }
        }

        return plan;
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
    /// <param name="LastTemperature">What that falls to.</param>
    private readonly record struct AnnealingRun(BitSet Wagons, Predicate<BitSet> Admits, int FirstTemperature, int LastTemperature);
}
