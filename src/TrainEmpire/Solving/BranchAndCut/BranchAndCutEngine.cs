using System.Diagnostics;
using TrainEmpire.Solving.BranchAndCut.Branching;
using TrainEmpire.Solving.BranchAndCut.Cuts;
using TrainEmpire.Solving.BranchAndCut.Formulation;
using TrainEmpire.Solving.BranchAndCut.Linear;
using TrainEmpire.Solving.Common;
using TrainEmpire.Solving.Common.Determinism;
using TrainEmpire.Solving.Common.Geometry;
using TrainEmpire.Solving.Common.Options;

namespace TrainEmpire.Solving.BranchAndCut;

/// <summary>
/// Solves the <see cref="FlowModel"/> for a plan that beats the incumbent. Doubles choose what to try.
/// A node is closed only by a <see cref="SafeBound"/>, or by the value of the wagons that it has not ruled out.
/// </summary>
internal sealed class BranchAndCutEngine
{
    private const int RoundsAtRoot = 50;
    private const int RoundsBelowRoot = 1;
    private const long LeastEffortToOrder = 200_000;

    private readonly FlowModel _model;
    private readonly Incumbent _incumbent;
    private readonly SolverOptions _options;
    private readonly StepCounter _steps;
    private readonly LinearRelaxation _relaxation;
    private readonly Domain _domain;
    private readonly Separator _separator;
    private readonly NoGoodCuts _noGoods;
    private readonly BranchingRule _rule;
    private readonly GuidedAnnealer _annealer;
    private readonly NodeQueue _queue;
    private Node? _current;
    private int _roundsLeft;

    public BranchAndCutEngine(Network network, FlowModel model, Incumbent incumbent, SolverOptions options, StepCounter steps)
    {
        (_model, _incumbent, _options, _steps) = (model, incumbent, options, steps);
        _relaxation = new LinearRelaxation(model.Program, model.TieBreakers(network.MostFuel), steps);
        _domain = new Domain(model.Program, _relaxation, steps);
        _separator = new Separator(network, model, _relaxation, options, steps);
        _noGoods = new NoGoodCuts(network, model, options, steps);
        _rule = new BranchingRule(model, _relaxation, options, steps);
        _annealer = new GuidedAnnealer(network, model, incumbent, steps);
        _queue = new NodeQueue(options.NodeBytes, steps);
        var required = model.Deliveries.Where(delivery => network.Required.Contains(delivery.Wagon))
            .Aggregate(default(Restriction), (earlier, delivery) => new Restriction(delivery.Column, 1, 1, earlier));
        _queue.Add(new Node(required, model.Program.Objective.Sum(), Estimate: 0, _relaxation.SaveBasis(), Branch: null));
    }

    public long Nodes { get; private set; }

    public long Cuts => _separator.Cuts;

    /// <summary>The least objective that beats the incumbent.</summary>
    private long Target => (_incumbent.Value / _model.ValueUnit) + 1L;

    /// <summary>Works until the count of steps passes a mark, and then tells the incumbent its bound.</summary>
    public void RunUntil(long steps)
    {
        while (_steps.Taken < steps && !_steps.IsSpent && !_incumbent.IsProven && (_current ??= Enter(_queue.Take(Target))) is { } node)
        {
            _current = Advance(node);
        }

        _incumbent.TightenBound(_model.ValueUnit * Math.Max(_queue.Bound, _current?.Bound ?? 0));
    }

    private Node? Enter(Node? node)
    {
        if (node is not null)
        {
            _roundsLeft = ++Nodes == 1 ? RoundsAtRoot : RoundsBelowRoot;
            _relaxation.Restore(node.Basis);
            _domain.MoveTo(node.Restrictions);
        }

        return node;
    }

    /// <summary>Solves a node's relaxation, and does one thing about the result.</summary>
    /// <returns>The node, if there is more to do about it.</returns>
    private Node? Advance(Node node)
    {
        var status = _relaxation.Solve(Target);
        node = node with { Bound = Math.Min(node.Bound, _relaxation.Bound) };
        if (node.Branch is { } branch)
        {
            _rule.Learn(branch, node.Bound < Target ? Math.Min(Target - 1, branch.ParentObjective) : _relaxation.Objective);
            node = node with { Branch = null };
        }

        if (node.Bound < Target)
        {
            return null;
        }

        if (status != SimplexStatus.Optimal)
        {
            return status == SimplexStatus.Unfinished ? node : BranchOnAnyColumn(node);
        }

        if (_options.Uses(Techniques.ReducedCostFixing) && _domain.FixByReducedCost(Target))
        {
            return node;
        }

        bool isIntegral = _rule.IsIntegral();
        if ((isIntegral || _roundsLeft-- > 0) && _separator.Separate())
        {
            return node;
        }

        if (isIntegral)
        {
            return ObjectiveOf(column => _relaxation.Point[column] > 0.5) >= Target ? TryToOrder(node) : BranchOnAnyColumn(node);
        }

        if (_options.Uses(Techniques.GuidedAnnealing))
        {
            _annealer.TryFrom(_relaxation.Point);
        }

        if (node.Bound >= Target)
        {
            BranchOn(node, _rule.Choose(Target));
        }

        return null;
    }

    /// <summary>An integral solution becomes the incumbent, or is cut off, or else waits for more effort.</summary>
    private Node? TryToOrder(Node node)
    {
        long effort = Math.Max(node.Effort, LeastEffortToOrder + (_steps.Taken / 64));
        switch (_noGoods.FindOrder(FlowDecomposition.PathsOf(_model, _relaxation.Point, _steps), effort))
        {
            case Feasibility.Feasible:
                _incumbent.Offer(_noGoods.Plan);
                return node;
            case Feasibility.Infeasible:
                return _separator.AddAndKeep(_noGoods.Cut()) ? node : BranchOnAnyColumn(node);
            default:
                Defer(node with { Effort = 2 * effort });
                return null;
        }
    }

    /// <summary>Opens a node for each side of a column.</summary>
    private void BranchOn(Node node, Candidate candidate)
    {
        var (column, floor, lossDown, lossUp) = candidate;
        Debug.Assert(_relaxation.Lower[column] <= floor && floor < _relaxation.Upper[column], "Both sides must be smaller than the node.");
        var basis = _relaxation.SaveBasis();
        _queue.SharedBytes = _separator.Bytes + _domain.Bytes;
        _queue.Add(Child(_relaxation.Lower[column], floor, lossDown, floor));
        _queue.Add(Child(floor + 1, _relaxation.Upper[column], lossUp, floor + 1));

        Node Child(int lower, int upper, double loss, int nearest) => new(
            _domain.With(column, lower, upper),
            node.Bound,
            _relaxation.Objective - loss,
            basis,
            new Branch(column, nearest - _relaxation.Point[column], _relaxation.Objective));
    }

    /// <summary>Where the doubles are too coarse to close a node or to solve it, any open column will do. Wagons come first.</summary>
    private Node? BranchOnAnyColumn(Node node)
    {
        node = node with { Bound = Math.Min(node.Bound, ObjectiveOf(column => _relaxation.Upper[column] > 0)) };
        int open = Enumerable.Range(0, _model.Program.Columns)
            .Where(column => _relaxation.Lower[column] < _relaxation.Upper[column])
            .DefaultIfEmpty(-1)
            .First();
        _steps.Take(_model.Program.Columns);
        if (node.Bound >= Target && open >= 0)
        {
            BranchOn(node, new Candidate(open, _relaxation.Lower[open], 0, 0));
        }
        else if (node.Bound >= Target)
        {
            Defer(node);
        }

        return null;
    }

    private void Defer(Node node) => _queue.Defer(node with { Restrictions = _domain.Restrictions, Basis = _relaxation.SaveBasis() });

    private long ObjectiveOf(Func<int, bool> isDelivered) =>
        _model.DeliveryColumns.Where(isDelivered).Sum(column => _model.Program.Objective[column]);
}
