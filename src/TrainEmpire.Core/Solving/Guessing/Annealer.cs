namespace TrainEmpire.Core.Solving;

internal sealed class Annealer
{
    private readonly Network _network;
    private readonly Shortlist _shortlist;
    private readonly StepCounter _steps;
    private readonly RoughMap _map;
    private readonly Inserter _inserter;
    private readonly Dice _dice = new();
    private Draft _current;
    private Draft _trial;

    public Annealer(Network network, Shortlist shortlist, StepCounter steps)
    {
        (_network, _shortlist, _steps) = (network, shortlist, steps);
        _map = new RoughMap(network);
        _inserter = new Inserter(network, _map, steps);
        _current = new Draft(network, _map);
        _trial = new Draft(network, _map);
    }

    public Haul[] Improve(Haul[] plan, long effort)
    {
        var candidates = _shortlist.Candidates;
        _current.Clear();
        foreach (var haul in plan)
        {
            _current.InsertPath(_current.Count, haul);
        }

        int best = _network.ValueOf(_current.Wagons);
        long weight = long.MaxValue / 2, end = _steps.Taken + effort;
        while (_steps.Taken < end && !_steps.IsSpent && best < _network.ValueOf(candidates))
        {
            _steps.Take(100 + (4 * _current.Count));
            var removed = Ruin();
            var kept = _current.Wagons.Without(removed);
            var chosen = Choose(kept, candidates, best);
            if (!_shortlist.Admits(chosen))
            {
                continue;
            }

            _trial.CopyFrom(_current, removed);
            _trial.Hurry(_dice.Roll(_network.Trains), _dice.Roll(2) == 0 ? _trial.Count : _dice.Roll(_trial.Count + 1));
            long threshold = weight + _dice.Roll(1 + _dice.Roll(1 + (int)((long)_map.Fuel * Tune.T / 100 * (64 + (end - _steps.Taken) * 192 / effort) / 256)));
            long trial = _trial.Weigh();
            var missing = chosen.Without(kept);
            while (!missing.IsEmpty && trial <= threshold)
            {
                int wagon = _dice.Pick(missing);
                missing = missing.Without(wagon);
                trial = _inserter.TryInsert(_trial, wagon) ? _trial.Weigh() : long.MaxValue;
            }

            if (trial > threshold)
            {
                continue;
            }

            (_current, _trial, weight) = (_trial, _current, trial);
            if (!_current.IsOverdrawn && _network.HasFuelFor(_current.Hauls.ToArray(), _steps))
            {
                plan = _current.Hauls.ToArray();
                best = _network.ValueOf(chosen);
                weight = long.MaxValue / 2;
            }
        }

        return plan;
    }

    private BitSet Ruin()
    {
        BitSet removed = default;
        var hauls = _current.Hauls;
        for (int cuts = 1 + _dice.Roll(Tune.K); cuts > 0 && hauls.Length > 0;)
        {
            int at = _dice.Roll(hauls.Length), train = hauls[at].Train;
            for (int run = 1 + _dice.Roll(cuts); run > 0 && at < hauls.Length; at++)
            {
                if (hauls[at].Train == train && !removed.Contains(hauls[at].Wagon))
                {
                    removed = removed.With(hauls[at].Wagon);
                    run--;
                    cuts--;
                }
            }
            if (at == hauls.Length)
            {
                cuts--;
            }
        }

        return removed;
    }

    private BitSet Choose(BitSet kept, BitSet candidates, int best)
    {
        var chosen = _dice.Roll(2) == 0 ? _current.Wagons : kept;
        int value = _network.ValueOf(chosen);
        while (value <= best)
        {
            int wagon = _dice.Pick(candidates.Without(chosen));
            chosen = chosen.With(wagon);
            value += _network.Value[wagon];
        }

        for (var extra = chosen.Without(kept); !extra.IsEmpty;)
        {
            int wagon = _dice.Pick(extra);
            extra = extra.Without(wagon);
            if (value - _network.Value[wagon] > best)
            {
                chosen = chosen.Without(wagon);
                value -= _network.Value[wagon];
            }
        }

        return chosen;
    }
}
