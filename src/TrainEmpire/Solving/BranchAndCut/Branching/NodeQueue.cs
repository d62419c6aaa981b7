using TrainEmpire.Solving.Common.Determinism;

namespace TrainEmpire.Solving.BranchAndCut.Branching;

/// <summary>
/// The open nodes, the highest bound first. When they would take too much memory, new nodes go on a stack instead:
/// searching depth first keeps few open.
/// </summary>
internal sealed class NodeQueue(int mostBytes, StepCounter steps)
{
    private const int BytesPerNode = 200;

    private readonly SortedSet<(Node Node, long Serial)> _sorted = new(Comparer<(Node Node, long Serial)>.Create(
        (a, b) => (a.Node.Bound, a.Node.Priority, a.Serial).CompareTo((b.Node.Bound, b.Node.Priority, b.Serial))));

    private readonly Stack<Node> _stack = new();
    private readonly List<Node> _deferred = [];
    private long _deferredUntil;
    private long _serial;
    private long _bytes;

    /// <summary>The memory of cuts and restrictions. Nodes share those, so all that were ever made count as still held.</summary>
    public long SharedBytes { get; set; }

    /// <summary>The highest bound of any node.</summary>
    public long Bound => _stack.Concat(_deferred).Aggregate(_sorted.Max.Node?.Bound ?? 0, (bound, node) => Math.Max(bound, node.Bound));

    /// <summary>Whether <see cref="Deal"/> has a node to give. A queue that is out of memory has none, so that it stays depth first.</summary>
    public bool CanDeal(long target) => _stack.Count == 0 && _sorted.Count > 0 && _sorted.Max.Node.Bound >= target;

    public void Add(Node node)
    {
        steps.Take(100);
        if (_bytes + SharedBytes > mostBytes)
        {
            _stack.Push(node);
            return;
        }

        _sorted.Add((node, _serial++));
        _bytes += BytesOf(node);
    }

    /// <summary>Keeps a node back until the steps have doubled, or nothing else is left. A better plan may close it by then.</summary>
    public void Defer(Node node)
    {
        _deferredUntil = _deferred.Count == 0 ? 2 * steps.Taken : _deferredUntil;
        _deferred.Add(node);
    }

    /// <summary>The next node whose bound reaches a target, or null if there is none.</summary>
    public Node? Take(long target)
    {
        while (_stack.Count > 0 && _stack.Peek().Bound < target)
        {
            _stack.Pop();
        }

        while (_sorted.Count > 0 && _sorted.Min.Node.Bound < target)
        {
            Remove(_sorted.Min);
        }

        if (steps.Taken >= _deferredUntil || _stack.Count + _sorted.Count == 0)
        {
            _deferred.FindAll(node => node.Bound >= target).ForEach(Add);
            _deferred.Clear();
        }

        return _stack.Count > 0 ? _stack.Pop() : _sorted.Count > 0 ? Remove(_sorted.Max) : null;
    }

    /// <summary>Moves every second one of the next nodes to another queue, so that both have equally good work.</summary>
    public void Deal(NodeQueue other, int count, long target)
    {
        List<Node> next = [];
        while (next.Count < 2 * count && _stack.Count + _sorted.Count > 0 && Take(target) is { } node)
        {
            next.Add(node);
        }

        for (int rank = next.Count - 1; rank >= 0; rank--)
        {
            (rank % 2 == 0 ? other : this).Add(next[rank]);
        }
    }

    /// <summary>Moves all nodes to another queue.</summary>
    public void EmptyInto(NodeQueue other)
    {
        _sorted.Select(entry => entry.Node).Concat(_stack.Reverse()).ToList().ForEach(other.Add);
        _deferred.ForEach(other.Defer);
        _sorted.Clear();
        _stack.Clear();
        _deferred.Clear();
        _bytes = 0;
    }

    private static int BytesOf(Node node) => BytesPerNode + node.Basis.Bytes;

    private Node Remove((Node Node, long Serial) entry)
    {
        steps.Take(20);
        _sorted.Remove(entry);
        _bytes -= BytesOf(entry.Node);
        return entry.Node;
    }
}
