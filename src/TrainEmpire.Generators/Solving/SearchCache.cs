using TrainEmpire.Analysis;

namespace TrainEmpire.Generators.Solving;

/// <summary>
/// Remembers solutions by scenario and search limit, and drops the least recently used. Roslyn's own cache is not enough:
/// it ends with each build, matches items by their position, and loses all the work of a cancelled run.
/// </summary>
internal sealed class SearchCache(SolveScenario search, long mostBytes = 64 << 20)
{
    /// <summary>Lives as long as the compiler's process, which serves every build and target framework.</summary>
    public static readonly SearchCache Shared = new(Solver.Solve);

    private readonly Dictionary<Key, LinkedListNode<Entry>> _entries = [];
    private readonly LinkedList<Entry> _byLastUse = new();
    private long _bytes;
    private int _searches;

    /// <summary>How many searches were started.</summary>
    public int Searches => _searches;

    public Outcome Solve(Scenario scenario, long searchLimit, CancellationToken cancellation)
    {
        var node = Find(new Key(scenario, searchLimit));
        var entry = node.Value;

        // Target frameworks compile side by side. One searches while the others wait, and take over if it is cancelled.
        entry.SearchLock.Wait(cancellation);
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
            UpdateSize(node);
            return outcome;
        }
        finally
        {
            entry.SearchLock.Release();
        }
    }

    private LinkedListNode<Entry> Find(Key key)
    {
        lock (_entries)
        {
            if (_entries.TryGetValue(key, out var node))
            {
                _byLastUse.Remove(node);
                _byLastUse.AddLast(node);
                return node;
            }

            _entries.Add(key, node = _byLastUse.AddLast(new Entry(key)));
            UpdateSize(node);
            return node;
        }
    }

    /// <summary>Counts an entry at its present size, and makes room for it.</summary>
    private void UpdateSize(LinkedListNode<Entry> node)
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
                _entries.Remove(oldest.Key);
                _bytes -= oldest.CountedBytes;
            }
        }
    }

    private sealed record Key(Scenario Scenario, long SearchLimit)
    {
        private readonly int _hash = Scenario.GetHashCode() ^ SearchLimit.GetHashCode();

        public override int GetHashCode() => _hash;
    }

    private sealed record Entry(Key Key)
    {
        public SemaphoreSlim SearchLock { get; } = new(1);

        public Solution? Solution { get; set; }

        public long CountedBytes { get; set; }

        /// <summary>The sizes are those of the objects in a 64-bit process, rounded up.</summary>
        public long EstimateBytes() =>
            640
            + Key.Scenario.Stations.Sum(station => 72 + (2L * station.Name.Length))
            + Key.Scenario.Routes.Sum(route => 96 + (8L * route.Connections.Count))
            + (24L * (Solution?.Plan.Count ?? 0));
    }
}
