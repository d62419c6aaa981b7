using TrainEmpire.Analysis;
using TrainEmpire.Locking;

namespace TrainEmpire.Ide.Solving;

/// <summary>
/// Solves the scenarios of the open documents in the background, and keeps the outcomes. A scenario is its own key, so an
/// edit cancels only the search of a scenario that it changes, and moving or reformatting one costs nothing.
/// A scenario with a saved result is not searched.
/// </summary>
/// <param name="workers">How many searches run at once, beside that of the scenario which the user is at.</param>
/// <param name="solved">Called after each search that ends with an outcome, and when saved results come or go.</param>
internal sealed class Searches(SolveScenario solve, long searchLimit, int workers, Action solved)
{
    /// <summary>How many outcomes are kept after their scenarios have left the documents, so that an undo needs no search.</summary>
    public const int MaxSpareOutcomes = 1_000;

    private readonly Lock _gate = new();
    private readonly Dictionary<string, Scenario[]> _held = [];
    private readonly Dictionary<string, Dictionary<Scenario, LockEntry>> _saved = [];
    private readonly Dictionary<Scenario, Known> _known = [];
    private readonly Dictionary<Scenario, CancellationTokenSource> _running = [];
    private Queue<Scenario> _waiting = new();
    private Scenario? _preferred;
    private long _round;
    private int _busyWorkers;

    public long SearchLimit => searchLimit;

    /// <summary>The limit that a scenario's outcome was searched with. That of a saved result may be higher than the setting.</summary>
    public long LimitOf(Scenario? scenario)
    {
        lock (_gate)
        {
            return (scenario is null ? null : SavedEntry(scenario))?.SearchLimit ?? searchLimit;
        }
    }

    /// <returns>Null until the search has ended.</returns>
    public Outcome? Find(Scenario scenario)
    {
        lock (_gate)
        {
            return OutcomeOf(scenario);
        }
    }

    /// <summary>Says which scenarios a document now holds: none, once it is closed.</summary>
    /// <param name="saved">The valid entries that the document's lock file has for them.</param>
    public void Hold(string document, Scenario[] scenarios, Dictionary<Scenario, LockEntry>? saved = null)
    {
        bool hasSavedChanged;
        lock (_gate)
        {
            saved ??= [];
            var before = _saved.GetValueOrDefault(document, []);
            hasSavedChanged = saved.Count != before.Count || saved.Any(pair => !ReferenceEquals(pair.Value, before.GetValueOrDefault(pair.Key)));
            (_held[document], _saved[document]) = (scenarios, saved);
            if (scenarios.Length == 0)
            {
                _held.Remove(document);
                _saved.Remove(document);
            }

            var unknown = SweepKnown();
            foreach (var scenario in _running.Keys.Except(unknown).ToArray())
            {
                Cancel(scenario);
            }

            // Scenarios of the contest's size go first: they take a millisecond, and should not wait for one that takes seconds.
            _waiting = new(unknown.OrderBy(scenario => !scenario.IsInsideContestLimits));
            StartWorkers();
        }

        if (hasSavedChanged)
        {
            solved();
        }
    }

    /// <summary>Searches the scenario that the user is at without delay, in place of the one that they were at before.</summary>
    /// <returns>Its outcome, if that is known already.</returns>
    public Outcome? Prefer(Scenario scenario)
    {
        lock (_gate)
        {
            var outcome = OutcomeOf(scenario);
            if (outcome is not null || _running.ContainsKey(scenario))
            {
                return outcome;
            }

            if (_preferred is not null && Cancel(_preferred))
            {
                _waiting.Enqueue(_preferred);
                StartWorkers();
            }

            var cancellation = _running[scenario] = new CancellationTokenSource();
            _preferred = scenario;
            InBackground(() => Search(scenario, cancellation.Token));
            return null;
        }
    }

    /// <summary>A search gets a thread of its own, so that the editor's requests never queue behind it in the thread pool.</summary>
    private static void InBackground(Action work) =>
        new Thread(work.Invoke) { IsBackground = true, Priority = ThreadPriority.BelowNormal }.Start();

    private Outcome? OutcomeOf(Scenario scenario) =>
        SavedEntry(scenario) is { } entry ? new Outcome(entry.Solution, null) : _known.GetValueOrDefault(scenario)?.Outcome;

    private LockEntry? SavedEntry(Scenario scenario) =>
        _saved.Values.Select(entries => entries.GetValueOrDefault(scenario)).FirstOrDefault(entry => entry is not null);

    /// <summary>Forgets the outcomes whose scenarios left the documents longest ago, down to <see cref="MaxSpareOutcomes"/>.</summary>
    /// <returns>The held scenarios that have no outcome.</returns>
    private List<Scenario> SweepKnown()
    {
        _round++;
        List<Scenario> unknown = [];
        foreach (var scenario in _held.Values.SelectMany(scenarios => scenarios))
        {
            if (_known.TryGetValue(scenario, out var known))
            {
                known.LastHeld = _round;
            }
            else if (SavedEntry(scenario) is null)
            {
                unknown.Add(scenario);
            }
        }

        var spare = _known.Where(pair => pair.Value.LastHeld < _round).OrderByDescending(pair => pair.Value.LastHeld);
        foreach (var (scenario, _) in spare.Skip(MaxSpareOutcomes).ToArray())
        {
            _known.Remove(scenario);
        }

        return unknown;
    }

    private bool Cancel(Scenario scenario)
    {
        _running.Remove(scenario, out var cancellation);
        cancellation?.Cancel();
        _preferred = scenario == _preferred ? null : _preferred;
        return cancellation is not null;
    }

    private void StartWorkers()
    {
        for (int unserved = _waiting.Count; unserved > 0 && _busyWorkers < workers; unserved--, _busyWorkers++)
        {
            InBackground(() =>
            {
                while (TakeNext() is var (scenario, cancellation))
                {
                    Search(scenario, cancellation);
                }
            });
        }
    }

    private (Scenario, CancellationToken)? TakeNext()
    {
        lock (_gate)
        {
            while (_waiting.TryDequeue(out var scenario))
            {
                if (!_known.ContainsKey(scenario) && !_running.ContainsKey(scenario))
                {
                    return (scenario, (_running[scenario] = new CancellationTokenSource()).Token);
                }
            }

            _busyWorkers--;
            return null;
        }
    }

    private void Search(Scenario scenario, CancellationToken cancellation)
    {
        try
        {
            var outcome = Outcome.Of(solve, scenario, searchLimit, cancellation);
            lock (_gate)
            {
                cancellation.ThrowIfCancellationRequested();
                _running.Remove(scenario);
                _known[scenario] = new Known(outcome) { LastHeld = _round };
            }

            solved();
        }
        catch (OperationCanceledException)
        {
            // Cancel has already removed this search from the running ones.
        }
    }

    private sealed class Known(Outcome outcome)
    {
        public Outcome Outcome => outcome;

        public long LastHeld { get; set; }
    }
}
