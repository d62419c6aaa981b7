using System.Collections.Concurrent;
using TrainEmpire.Diagnostics;
using static System.FormattableString;

namespace TrainEmpire.Locking;

/// <summary>
/// The entries of lock files, found by a scenario's content. The build, the tool and the language server all ask here, so they
/// agree on every entry. An entry is checked once, when it is first asked for. Any number of threads may ask at once.
/// </summary>
internal sealed class SavedResults(IReadOnlyList<LockEntry> entries)
{
    private readonly ILookup<string, LockEntry> _byFingerprint = entries.ToLookup(entry => entry.Fingerprint);
    private readonly ConcurrentDictionary<string, Verdict> _verdicts = new();

    public static SavedResults None { get; } = new([]);

    private ILookup<string, LockEntry> ByName => field ??= entries.ToLookup(entry => entry.Name);

    /// <summary>The entry to use in place of a search. One that fails its check gives a warning, and a missing one nothing.</summary>
    public SavedAnswer Find(SearchRequest request, CancellationToken cancellation = default) => VerdictOn(request, cancellation) switch
    {
        { Fault: { } fault } => new(null, Report(Rule.InvalidSavedResult, request, $"is searched again: {fault}")),
        { Best: { } entry } when entry.Spares(request.SearchLimit) => new(entry, null),
        _ => default,
    };

    /// <summary>The entry to use where no search is allowed, or else an error that says why there is none.</summary>
    public SavedAnswer Require(SearchRequest request, CancellationToken cancellation = default)
    {
        var (best, fault) = VerdictOn(request, cancellation);
        string? cause = fault ?? best switch
        {
            null when entries.Count == 0 => $"{LockFile.Name} is missing, or has no entry",
            null => $"it is new, or has changed since {LockFile.Name} was written",
            _ when best.Spares(request.SearchLimit) => null,
            _ => $"its entry in {LockFile.Name} is unproven after {Wording.Count(best.SearchLimit ?? 0, "step")}, "
                + $"and the search limit is {Wording.Number(request.SearchLimit)}",
        };
        return cause is null ? new(best, null) : new(null, Report(Rule.NoSavedResult, request, $"has no saved result: {cause}"));
    }

    /// <summary>What the entries say of a scenario, whatever the request's limit.</summary>
    public Verdict VerdictOn(SearchRequest request, CancellationToken cancellation = default)
    {
        if (entries.Count == 0)
        {
            return default;
        }

        string fingerprint = Hashes.FingerprintOf(request.Scenario);
        return _byFingerprint.Contains(fingerprint)
            ? _verdicts.GetOrAdd(fingerprint, _ => Check(_byFingerprint[fingerprint], request.Scenario, cancellation))
            : new Verdict(null, FaultOfNamesake(request.Name));
    }

    private static Problem Report(Rule rule, SearchRequest request, string predicate) =>
        new(rule, request.Span, $"{Wording.Quote(request.Name)} {predicate}; run '{request.LockCommand}'");

    /// <summary>Equal scenarios have an entry each. All are checked, so that a valid one cannot hide an edit to another.</summary>
    private static Verdict Check(IEnumerable<LockEntry> candidates, Scenario scenario, CancellationToken cancellation)
    {
        Verdict verdict = default;
        foreach (var entry in candidates)
        {
            if (EntryCheck.FaultOf(entry, scenario, cancellation) is { } fault)
            {
                verdict = verdict with { Fault = verdict.Fault ?? Describe(entry, fault) };
            }
            else if (verdict.Best is null || entry.HighestLimitSpared > verdict.Best.HighestLimitSpared)
            {
                verdict = verdict with { Best = entry };
            }
        }

        return verdict;
    }

    private static string Describe(LockEntry entry, string fault) =>
        Invariant($"the entry at line {entry.Line} of {LockFile.Name} is not valid, because {fault}");

    /// <summary>An entry that no longer applies is harmless if the scenario was edited, but not if its own fingerprint was.</summary>
    private string? FaultOfNamesake(string name) =>
        ByName[name].FirstOrDefault() is { } entry && EntryCheck.FaultOfDigest(entry) is { } fault ? Describe(entry, fault) : null;
}

/// <param name="Best">Of a scenario's valid entries, the one that spares the most searches; null if it has none.</param>
/// <param name="Fault">What is wrong with the first of its entries that is not valid; null if all are.</param>
internal readonly record struct Verdict(LockEntry? Best, string? Fault);

/// <param name="Entry">A valid entry that makes the search needless, or null.</param>
/// <param name="Problem">Why there is no entry, if the user should be told.</param>
internal readonly record struct SavedAnswer(LockEntry? Entry, Problem? Problem);
