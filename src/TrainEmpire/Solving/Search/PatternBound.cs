using TrainEmpire.Model;
using TrainEmpire.Solving.Common;
using TrainEmpire.Solving.Common.Determinism;
using TrainEmpire.Solving.Search.States;

namespace TrainEmpire.Solving.Search;

/// <summary>
/// Rules out a state in which a few of the wagons cannot be delivered, even with all the fuel to themselves. That loses no plan, because
/// a plan still works when wagons are left out of it. One such failure holds wherever the other wagons stand.
/// It is a pattern database (Culberson and Schaeffer 1998) that is filled on demand, with patterns learnt from costly failures.
/// </summary>
internal sealed class PatternBound(SearchSpace space)
{
    private const int MostWagons = 4;
    private const long EffortPerCheck = 50_000;

    /// <summary>About how many steps are saved when a state is ruled out.</summary>
    private const long Reward = 3000;

    private const int StepsPerLearningStep = 8;

    private readonly HaulSearch _search = new(space);
    private readonly SeededRandom _random = new();
    private readonly List<Pattern> _patterns = [];
    private readonly long[] _key = space.NewKey();
    private readonly long[] _negatedFuel = new long[space.Network.Trains];

    // A table entry covers states with less fuel, but a success covers states with more. So this table stores the needed fuel negated.
    private readonly TranspositionTable _succeeded = space.NewTable(space.Options.TableBytes / 4);

    // The steps spent on learning patterns, plus the starting credit given to each new pattern.
    private long _invested;

    /// <summary>A new pattern's starting credit: the steps of a few costly failures, so that it has time to prove useful.</summary>
    private long Advance => 5 * space.Options.CostlyFailure;

    public bool RulesOut(State state)
    {
        for (int i = 0; i < _patterns.Count; i++)
        {
            var pattern = _patterns[i];
            var wagons = pattern.Wagons.Intersect(state.Pending);
            if (wagons.IsEmpty || wagons == state.Pending)
            {
                continue;
            }

            long began = space.Steps.Taken;
            bool fails = Fails(state, wagons, EffortPerCheck);
            pattern.Credit += (fails ? Reward : 0) - (space.Steps.Taken - began);
            if (fails)
            {
                // Patterns that often rule out a state move to the front.
                (_patterns[i], _patterns[Math.Max(0, i - 1)]) = (_patterns[Math.Max(0, i - 1)], pattern);
                return true;
            }

            if (pattern.Credit < 0)
            {
                _patterns.RemoveAt(i--);
            }
        }

        return false;
    }

    /// <summary>Leaves wagons out of a failed state for as long as it still fails. If few remain, they become a pattern.</summary>
    /// <param name="steps">The steps spent on proving that the state fails.</param>
    public void Learn(State state, long steps)
    {
        long began = space.Steps.Taken;
        if (_invested * StepsPerLearningStep > began)
        {
            return;
        }

        var core = state.Pending;
        for (var untried = core; !untried.IsEmpty && core.Count > 1 && core.Without(untried).Count <= MostWagons;)
        {
            var fewer = core.Without(_random.Take(ref untried));
            core = Fails(state, fewer, Math.Min(steps, EffortPerCheck)) ? fewer : core;
        }

        _invested += space.Steps.Taken - began;
        if (core != state.Pending && core.Count <= MostWagons && !_patterns.Exists(pattern => pattern.Wagons == core))
        {
            _patterns.Add(new Pattern(core) { Credit = Advance });
            _invested += Advance;
        }
    }

    private bool Fails(State state, BitSet wagons, long effort)
    {
        var start = _search.Restart();
        start.Project(state, wagons);
        space.Pack(start, _key);
        for (int train = 0; train < _negatedFuel.Length; train++)
        {
            _negatedFuel[train] = -state.Fuel[train];
        }

        if (_succeeded.Contains(_key, _negatedFuel))
        {
            return false;
        }

        var outcome = _search.RunUntil(space.Steps.Taken + effort);
        if (outcome == Feasibility.Feasible)
        {
            for (int train = 0; train < _negatedFuel.Length; train++)
            {
                _negatedFuel[train] += _search.Goal.Fuel[train];
            }

            _succeeded.Add(_key, _negatedFuel);
        }

        _search.Abandon();
        return outcome == Feasibility.Infeasible;
    }

    private sealed record Pattern(BitSet Wagons)
    {
        /// <summary>The steps that the pattern may still spend. It is dropped when they run out.</summary>
        public long Credit { get; set; }
    }
}
