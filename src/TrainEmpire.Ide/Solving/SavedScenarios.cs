using TrainEmpire.Diagnostics;
using TrainEmpire.Locking;
using TrainEmpire.Semantics;

namespace TrainEmpire.Ide.Solving;

/// <summary>What a lock file has for a document: the entries that spare searches, and the warnings to show in the document.</summary>
internal sealed record SavedScenarios(Dictionary<Scenario, LockEntry> Entries, ValueList<Problem> Warnings)
{
    /// <param name="lockFile">Null if the document has none.</param>
    public static SavedScenarios In(TrainsFile file, LockFile? lockFile, long searchLimit, CancellationToken cancellation)
    {
        Dictionary<Scenario, LockEntry> entries = [];
        var warnings = new ProblemList();
        if (lockFile?.Fault is { } fault && file.Scenarios.Count > 0)
        {
            // Nobody has the lock file open, so its warning stands where its results would be shown.
            warnings.Add((fault with { Span = file.Scenarios[0].Span, Cause = $"at line {fault.Span.Line}, {fault.Cause}" }).ToProblem());
        }

        foreach (var entry in file.Scenarios)
        {
            cancellation.ThrowIfCancellationRequested();
            if (lockFile is null || entry.Scenario is not { } scenario)
            {
                continue;
            }

            var request = new SearchRequest(file.FullNameOf(entry), entry.Span, scenario, searchLimit, AllowsUnproven: false);
            switch (lockFile.Results.Find(request, cancellation))
            {
                case { Entry: { } saved }:
                    entries[scenario] = saved;
                    break;
                case { Problem: { } warning }:
                    warnings.Add(warning);
                    break;
            }
        }

        return new SavedScenarios(entries, warnings.InTextOrder());
    }
}
