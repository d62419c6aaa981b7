using TrainEmpire.Analysis;

namespace TrainEmpire.Generators.Solving;

/// <summary>
/// Remembers solutions by all that a search depends on, so the output is the same with or without it. Roslyn's own cache
/// ends with each compile, goes by position, and forgets all of a cancelled run. The least recently used solutions go first.
/// </summary>
internal sealed class SearchCache(SolveScenario search, long mostBytes = 64 << 20)
{
    /// <summary>Lives as long as the compiler's process, which serves every build and target framework.</summary>
    public static readonly SearchCache Shared = new(Solver.Solve);

    private readonly Dictionary<Question, LinkedListNode<Entry>> _entries = [];
    private readonly LinkedList<Entry> _byLastUse = new();
    private long _bytes;
    private int _searches;

    /// <summary>How many searches were started.</summary>
    public int Searches => _searches;

    public Outcome Solve(Scenario scenario, long searchLimit, CancellationToken cancellation)
    {
        var node = Find(new Question(scenario, searchLimit));
        var entry = node.Value;

        // Target frameworks compile side by side. One searches while the others wait, and take over if it is cancelled.
        entry.Turn.Wait(cancellation);
        try
        {
            if (entry.Solution is { } known)
            {
                return new Outcome(known, null);
            }

            Interlocked.Increment(ref _searches);
            var outcome = Outcome.Of(search, scenario, searchLimit, cancellation);

            // A failure leaves no solution, and so is tried again: it may have been a lack of memory.
            entry.Solution = outcome.Solution;
            Weigh(node);
            return outcome;
        }
        finally
        {
            entry.Turn.Release();
        }
    }

    private LinkedListNode<Entry> Find(Question question)
    {
        lock (_entries)
        {
            if (_entries.TryGetValue(question, out var node))
            {
                _byLastUse.Remove(node);
                _byLastUse.AddLast(node);
                return node;
            }

            _entries.Add(question, node = _byLastUse.AddLast(new Entry(question)));
            Weigh(node);
            return node;
        }
    }

    /// <summary>Counts an entry at its present size, and makes room for it.</summary>
    private void Weigh(LinkedListNode<Entry> node)
    {
        long bytes = node.Value.EstimateBytes();
        lock (_entries)
        {
            bool isKept = node.List is not null;
            _bytes += isKept ? bytes - node.Value.CountedBytes : 0;
            node.Value.CountedBytes = bytes;
            while (_bytes > mostBytes)
            {
                var oldest = _byLastUse.First.Value;
                _byLastUse.RemoveFirst();
                _entries.Remove(oldest.Question);
                _bytes -= oldest.CountedBytes;
            }
        }
    }

    private sealed record Question(Scenario Scenario, long SearchLimit)
    {
        private readonly int _hash = Scenario.GetHashCode() ^ SearchLimit.GetHashCode();

        public override int GetHashCode() => _hash;
    }

    private sealed record Entry(Question Question)
    {
        public SemaphoreSlim Turn { get; } = new(1);

        public Solution? Solution { get; set; }

        public long CountedBytes { get; set; }

        /// <summary>The sizes are those of the objects in a 64-bit process, rounded up.</summary>
        public long EstimateBytes() =>
            640
            + Question.Scenario.Stations.Sum(station => 72 + (2L * station.Name.Length))
            + Question.Scenario.Routes.Sum(route => 96 + (8L * route.Connections.Count))
            + (24L * (Solution?.Plan.Count ?? 0));
    }
}
