using TrainEmpire.Cli.Files;
using TrainEmpire.Cli.Host;
using TrainEmpire.Cli.Searching;
using TrainEmpire.Diagnostics;
using TrainEmpire.Locking;
using TrainEmpire.Text;

namespace TrainEmpire.Cli.Locking;

/// <summary>Tells whether a folder's lock file is up to date. Plans are played but not compared, because a score has many.</summary>
internal sealed class LockCheck(LockedFolder folder, SearchOptions options, bool force, Terminal terminal)
{
    private bool _hasFailed;

    public ExitStatus Run()
    {
        var file = folder.Stored?.Content
            ?? throw new CommandException(ExitStatus.BadInput, $"{folder.LockPath} does not exist; run 'train-empire lock' to write it");
        if (file.Fault is { } fault)
        {
            InputFile.Report(folder.LockPath, fault.ToProblem(isRequired: true), terminal);
            return ExitStatus.BadInput;
        }

        var saved = ValidEntries(file);
        ReportLeftOvers(file);
        var (_, status) = Search.Report(force ? SearchAgain(saved) : saved.Select(pair => Attempt.Of(pair.Locked.Puzzle, pair.Entry)), options, terminal);
        return _hasFailed ? ExitStatus.BadInput : status;
    }

    private List<(LockedPuzzle Locked, LockEntry Entry)> ValidEntries(LockFile file)
    {
        List<(LockedPuzzle, LockEntry)> valid = [];
        var listed = file.Entries.Select(entry => ((entry.File, entry.Name), entry.Fingerprint)).ToHashSet();
        foreach (var locked in folder.Puzzles)
        {
            var request = options.RequestFor(locked.Puzzle);
            var (entry, error) = file.Results.Require(request);
            if (entry is null)
            {
                Fail(locked.Puzzle.File.Path, error!);
                continue;
            }

            valid.Add((locked, entry));
            if (!listed.Contains((locked.Key, locked.Fingerprint)))
            {
                Fail(locked.Puzzle, $"is saved only under another name or file; run '{request.LockCommand}'");
            }
        }

        return valid;
    }

    private void ReportLeftOvers(LockFile file)
    {
        var keys = folder.Puzzles.Select(locked => locked.Key).ToHashSet();
        HashSet<(string, string)> seen = [];
        foreach (var entry in file.Entries.Where(entry => !folder.IsInDoubt(entry)))
        {
            string? cause = !keys.Contains((entry.File, entry.Name)) ? "is gone" : !seen.Add((entry.File, entry.Name)) ? "has two entries" : null;
            if (cause is not null)
            {
                string message = $"{Wording.Quote(entry.Name)} of {Wording.Quote(entry.File)} {cause}; run 'train-empire lock'";
                Fail(folder.LockPath, new Problem(Rule.NoSavedResult, new SourceSpan(0, 0, entry.Line, 1), message));
            }
        }
    }

    /// <summary>A digest can be forged, so only a search can confirm a bound.</summary>
    private Attempt[] SearchAgain(List<(LockedPuzzle Locked, LockEntry Entry)> saved)
    {
        var attempts = Search.Solve([.. saved.Select(pair => pair.Locked.Puzzle)], options with { NamesLongSearches = true }, terminal);
        foreach (var (attempt, claimed) in attempts.Zip(saved.Select(pair => pair.Entry.Solution)))
        {
            if (attempt.Outcome.Solution is not { } found || (found.Score, found.Bound) == (claimed.Score, claimed.Bound))
            {
                continue;
            }

            // A search that knows less than the entry does not refute it. If proof is required, the limit is reported anyway.
            bool knowsLess = found.Score <= claimed.Score && found.Bound >= claimed.Bound;
            if (!knowsLess || options.AllowsUnproven)
            {
                string advice = knowsLess ? "raise --search-limit to confirm the entry" : $"run '{options.RequestFor(attempt.Puzzle).LockCommand} --force'";
                Fail(attempt.Puzzle, $"is saved with {Describe(claimed)}, but a search gives {Describe(found)}; {advice}");
            }
        }

        return attempts;
    }

    private static string Describe(Solution solution) => $"a score of {solution.Score} and a bound of {solution.Bound}";

    private void Fail(Puzzle puzzle, string predicate) =>
        Fail(puzzle.File.Path, new Problem(Rule.NoSavedResult, puzzle.Entry.Span, $"{Wording.Quote(puzzle.Name)} {predicate}"));

    private void Fail(string path, Problem error)
    {
        InputFile.Report(path, error, terminal);
        _hasFailed = true;
    }
}
