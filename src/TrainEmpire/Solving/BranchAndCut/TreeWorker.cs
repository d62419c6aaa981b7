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
/// Takes nodes of the branch-and-cut tree from its own queue, and solves them on one thread. Floating-point results only guide the choices.
/// A node is closed only by a <see cref="SafeBound"/>, or by the value of the wagons that it has not ruled out.
/// </summary>
internal sealed class TreeWorker : IWorker
{
    private const int CutRoundsAtRoot = 50;
    private const int CutRoundsBelowRoot = 1;
    private const long LeastEffortToOrder = 200_000;

    private readonly FlowModel _model;
    private readonly SolverOptions _options;
    private readonly LinearRelaxation _relaxation;
    private readonly Domain _domain;
    private readonly Separator _separator;
    private readonly NoGoodCuts _noGoods;
    private readonly BranchingRule _rule;
    private readonly GuidedAnnealer _annealer;
    private readonly NodeQueue _queue;
    private Node? _current;
    private int _cutRoundsLeft;
    private long _bytesOfOthers;

    public TreeWorker(Network network, FlowModel model, Lazy<WalkTable[]> walks, Incumbent best, SolverOptions options, StepCounter steps)
    {
        (_model, Best, _options, Steps) = (model, best, options, steps);
        _relaxation = new LinearRelaxation(model.Program, model.TieBreakers(network.MostFuel), steps);
        _domain = new Domain(model.Program, _relaxation, steps);
        _separator = new Separator(network, model, walks, _relaxation, options, steps);
        _noGoods = new NoGoodCuts(network, model, options, steps);
        _rule = new BranchingRule(model, _relaxation, options, steps);
        _annealer = new GuidedAnnealer(network, model, best, steps);
        _queue = new NodeQueue(options.NodeBytes, steps);
    }

    public StepCounter Steps { get; }

    public Incumbent Best { get; }

    public long Nodes { get; private set; }

    public long Cuts => _separator.Cuts;

    /// <summary>Whether any node is waiting besides the one being solved.</summary>
    public bool HasNodesToSpare => _queue.CanDeal(Target);

    /// <summary>A value that no plan in this worker's nodes exceeds.</summary>
    public long Bound => _model.ValueUnit * Math.Max(_queue.Bound, _current?.Bound ?? 0);

    /// <summary>The least objective that beats the incumbent.</summary>
    private long Target => (Best.Value / _model.ValueUnit) + 1L;

    public void AddRoot(Restriction? restrictions) =>
        _queue.Add(new Node(restrictions, _model.Program.Objective.Sum(), Estimate: 0, _relaxation.SaveBasis(), Branch: null, Depth: 0));

    public void RunUntil(long steps)
    {
        while (Steps.Taken < steps && !Best.IsProven && (_current ??= Enter(_queue.Take(Target))) is { } node)
        {
            _current = Advance(node);
        }
    }

    /// <summary>Gives another worker half of the best nodes, and shares with it all that has been learnt.</summary>
    public void Lend(TreeWorker other, int nodes)
    {
        Debug.Assert(other._current is null && other._queue.Bound == 0, "The other worker has given back all its nodes.");
        _queue.Deal(other._queue, nodes, Target);
        _rule.PseudoCosts.Exchange(other._rule.PseudoCosts);
        _separator.Exchange(other._separator);
    }

    /// <summary>Takes over all of another worker's nodes.</summary>
    public void Reclaim(TreeWorker other)
    {
        if (other._current is { } node)
        {
            _queue.Add(other.AsItStands(node));
        }

        other._queue.EmptyInto(_queue);
        (other._current, _bytesOfOthers) = (null, other._separator.Bytes + other._domain.Bytes);
    }

    private Node? Enter(Node? node)
    {
        if (node is not null)
        {
            (Nodes, _cutRoundsLeft) = (Nodes + 1, node.Depth == 0 ? CutRoundsAtRoot : CutRoundsBelowRoot);
            _relaxation.Restore(node.Basis);
            _domain.MoveTo(node.Restrictions);
        }

        return node;
    }

    /// <summary>Solves a node's relaxation, and then takes one action: prune, fix columns, add cuts, order the rides or branch.</summary>
    /// <returns>The node if it must be solved again, or null if it is closed, branched on or deferred.</returns>
    private Node? Advance(Node node)
    {
        var status = _relaxation.Solve(Target);
        node = node with { Bound = Math.Min(node.Bound, _relaxation.Bound) };
        if (node.Branch is { } branch)
        {
            _rule.PseudoCosts.Learn(branch, node.Bound < Target ? Math.Min(Target - 1, branch.ParentObjective) : _relaxation.Objective);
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
        if ((isIntegral || _cutRoundsLeft-- > 0) && _separator.Separate(triesWalks: !isIntegral))
        {
            return node;
        }

        if (_options.Uses(Techniques.GuidedAnnealing))
        {
            _annealer.TryFrom(_relaxation.Point);
        }

        if (node.Bound < Target)
        {
            return null;
        }

        if (isIntegral)
        {
            return ObjectiveOf(column => _relaxation.Point[column] > 0.5) >= Target ? TryToOrder(node) : BranchOnAnyColumn(node);
        }

        BranchOn(node, _rule.Choose(Target));
        return null;
    }

    /// <summary>An integral solution becomes the incumbent, or is cut off, or else waits for more effort.</summary>
    private Node? TryToOrder(Node node)
    {
        // The sequencer cannot pause, so its effort stays a small share of the steps taken.
        long effort = LeastEffortToOrder + Math.Min(Math.Max(node.Effort, Steps.Taken / 64), Steps.Taken / 24);
        switch (_noGoods.FindOrder(FlowDecomposition.PathsOf(_model, _relaxation.Point, Steps), effort))
        {
            case Feasibility.Feasible:
                Best.Offer(_noGoods.Plan);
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
        _queue.SharedBytes = _separator.Bytes + _domain.Bytes + _bytesOfOthers;
        _queue.Add(Child(_relaxation.Lower[column], floor, lossDown, floor));
        _queue.Add(Child(floor + 1, _relaxation.Upper[column], lossUp, floor + 1));

        Node Child(int lower, int upper, double loss, int nearest) => new(
            _domain.With(column, lower, upper),
            node.Bound,
            _relaxation.Objective - loss,
            basis,
            new Branch(column, nearest - _relaxation.Point[column], _relaxation.Objective),
            node.Depth + 1);
    }

    /// <summary>Branches on the first unfixed column, deliveries first, when rounding errors keep a node from being solved or closed.</summary>
    private Node? BranchOnAnyColumn(Node node)
    {
        node = node with { Bound = Math.Min(node.Bound, ObjectiveOf(column => _relaxation.Upper[column] > 0)) };
        int open = Enumerable.Range(0, _model.Program.Columns)
            .Where(column => _relaxation.Lower[column] < _relaxation.Upper[column])
            .DefaultIfEmpty(-1)
            .First();
        Steps.Take(_model.Program.Columns);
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

    private void Defer(Node node) => _queue.Defer(AsItStands(node));

    /// <summary>The node being solved, with the columns that have been fixed and the basis that has been reached.</summary>
    private Node AsItStands(Node node) => node with { Restrictions = _domain.Restrictions, Basis = _relaxation.SaveBasis() };

    private long ObjectiveOf(Func<int, bool> isDelivered) =>
        _model.DeliveryColumns.Where(isDelivered).Sum(column => _model.Program.Objective[column]);
}
