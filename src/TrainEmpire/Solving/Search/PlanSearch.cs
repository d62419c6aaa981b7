using TrainEmpire.Model;
using TrainEmpire.Solving.Common.Geometry;
using TrainEmpire.Solving.Common.Options;
using TrainEmpire.Solving.Search.States;

namespace TrainEmpire.Solving.Search;

/// <summary>Looks for a plan that delivers a set of wagons. It learns bounds as it goes, and checks a plan's fuel exactly.</summary>
/// <param name="checksFuel">Whether a plan must fit exactly. It need not on a network that is only a relaxation.</param>
internal sealed class PlanSearch(SearchSpace space, bool checksFuel = true) : HaulSearch(space)
{
    /// <summary>A long search has met most of the useful dual solutions, so the gap between new ones grows with the steps taken.</summary>
    private const int StepsPerDualInterval = 256;

    private PatternBound? _patterns;
    private BitSet _wagons;
    private long _nextDual;

    // The states of the path before this depth have had a dual solution of their own.
    private int _pricedDepth;

    /// <summary>The plan behind the last <see cref="Common.Feasibility.Feasible"/>.</summary>
    public Haul[] Plan { get; private set; } = [];

    public void Begin(BitSet wagons)
    {
        Restart().Start(wagons);
        (_wagons, _pricedDepth) = (wagons, 0);
        _nextDual = Space.Steps.Taken + (Space.Bound.CostOfLearning * Space.Options.PercentBeforeDual / 100);
    }

    protected override bool FitsExactly()
    {
        Plan = Shunting.SpellOut(Space.Network, _wagons, HaulsToGoal);
        return !checksFuel || Space.Network.OverdrawnTrain(Plan, Space.Steps) is null;
    }

    protected override bool RulesOut(State state) => _patterns?.RulesOut(state) == true;

    /// <summary>A new dual solution goes where it can cut off most: to the state nearest the start that has had none.</summary>
    protected override void AfterOpening()
    {
        if (Space.Steps.Taken >= _nextDual && _pricedDepth <= Depth && Space.Options.Uses(Techniques.FlowDuals))
        {
            Reprice(_pricedDepth++);
            _nextDual = Space.Steps.Taken + Math.Max(Space.Options.SearchPerDual * Space.Bound.CostOfLearning, Space.Steps.Taken / StepsPerDualInterval);
        }
    }

    protected override void AfterFailure(State state, long steps)
    {
        _pricedDepth = Math.Min(_pricedDepth, Depth + 1);
        var options = Space.Options;
        if (steps >= options.CostlyFailure && Space.Steps.Taken >= options.StepsBeforePatterns && options.Uses(Techniques.Patterns))
        {
            (_patterns ??= new PatternBound(Space)).Learn(state, steps);
        }
    }

    /// <summary>Works out a dual solution for a state of the path, and cuts off that state or its parent if the solution rules it out.</summary>
    private void Reprice(int depth)
    {
        Space.Bound.Learn(StateAt(depth), isStart: depth == 0);
        for (int checkedDepth = Math.Max(0, depth - 1); checkedDepth <= depth; checkedDepth++)
        {
            if (!Space.Bound.Enter(StateAt(checkedDepth)))
            {
                CutOff(checkedDepth);
                return;
            }
        }
    }
}
