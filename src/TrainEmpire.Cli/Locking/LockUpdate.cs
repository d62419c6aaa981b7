using TrainEmpire.Cli.Files;
using TrainEmpire.Cli.Host;
using TrainEmpire.Cli.Searching;
using TrainEmpire.Diagnostics;
using TrainEmpire.Locking;

namespace TrainEmpire.Cli.Locking;

/// <summary>Brings a folder's lock file up to date.</summary>
internal sealed class LockUpdate(LockedFolder folder, SearchOptions options, bool force, Terminal terminal)
{
    /// <summary>The most finished work that a crash or <c>kill -9</c> can lose.</summary>
    private static readonly TimeSpan CheckpointInterval = TimeSpan.FromSeconds(5);

    private readonly Lock _gate = new();
    private readonly Dictionary<string, LockEntry> _byFingerprint = [];
    private IReadOnlyList<LockEntry> _old = [];
    private TimeSpan _unsavedWork;
    private int _searched;

    public ExitStatus Run()
    {
        _old = ReadOldEntries();
        TakeValidEntries();
        var lacking = folder.Puzzles
            .Where(locked => force || _byFingerprint.GetValueOrDefault(locked.Fingerprint)?.Spares(options.SearchLimit) != true)
            .DistinctBy(locked => locked.Fingerprint)
            .ToArray();
        var attempts = lacking.Zip(SearchAndKeep([.. lacking.Select(locked => locked.Puzzle)])).ToDictionary(pair => pair.First.Fingerprint, pair => pair.Second);

        // The file is written first, so that the results are safe even if nobody reads the messages any more.
        var entries = Entries();
        bool isWritten = folder.Write(entries);
        var (_, status) = Search.Report(
            folder.Puzzles.Select(locked => attempts.TryGetValue(locked.Fingerprint, out var attempt)
                ? attempt with { Puzzle = locked.Puzzle }
                : Attempt.Of(locked.Puzzle, _byFingerprint[locked.Fingerprint])),
            options,
            terminal);
        PrintSummary(entries, isWritten);
        return status;
    }

    private IReadOnlyList<LockEntry> ReadOldEntries()
    {
        if (folder.Stored?.Content.Fault is not { } fault)
        {
            return folder.Stored?.Content.Entries ?? [];
        }

        if (fault.IsFromLaterRelease && !force)
        {
            throw new CommandException(
                ExitStatus.BadInput, $"will not write over {folder.LockPath}: {fault.Cause}; update the tool, or pass --force to replace the file");
        }

        InputFile.Report(folder.LockPath, fault.ToProblem(advice: "it is written again, with those of its entries that are valid"), terminal);
        return LockFile.Recover(folder.Stored.Text ?? "");
    }

    private void TakeValidEntries()
    {
        var saved = new SavedResults(_old);
        foreach (var (puzzle, _, fingerprint) in folder.Puzzles)
        {
            var (best, fault) = saved.VerdictOn(options.RequestFor(puzzle));
            if (best is not null)
            {
                _byFingerprint[fingerprint] = best;
            }

            if (fault is not null)
            {
                string message = $"{Wording.Quote(puzzle.Name)} is saved again: {fault}";
                puzzle.File.Report(new Problem(Rule.InvalidSavedResult, puzzle.Entry.Span, message), terminal);
            }
        }
    }

    private Attempt[] SearchAndKeep(Puzzle[] puzzles)
    {
        if (puzzles.Length > 0)
        {
            folder.CheckWritable();
        }

        try
        {
            return Search.Solve(puzzles, options with { NamesLongSearches = true }, terminal, Keep);
        }
        catch (OperationCanceledException) when (_searched > 0)
        {
            folder.Write(Entries());
            terminal.Error.WriteLine($"{Wording.Printable(folder.LockPath)}: kept {_searched} of {puzzles.Length} searches; run 'lock' again for the rest");
            throw;
        }
    }

    /// <summary>Is called from the searching threads.</summary>
    private void Keep(Attempt attempt)
    {
        if (attempt.Outcome.Solution is not { } found)
        {
            return;
        }

        string fingerprint = Hashes.FingerprintOf(attempt.Puzzle.Scenario);
        lock (_gate)
        {
            if (found.IsProven || options.AllowsUnproven)
            {
                _byFingerprint[fingerprint] = LockEntry.Of(file: "", name: "", fingerprint, found, options.SearchLimit);
                _searched++;
                _unsavedWork += attempt.Time;
            }
            else if (_byFingerprint.GetValueOrDefault(fingerprint)?.Solution.Bound < found.Score)
            {
                // An entry outlasts a search that settles nothing, but not one that beats its bound.
                _byFingerprint.Remove(fingerprint);
            }

            if (_unsavedWork >= CheckpointInterval)
            {
                folder.Write(Entries());
                _unsavedWork = TimeSpan.Zero;
            }
        }
    }

    /// <summary>An entry for each scenario that has a result. A typo in a file must not cost the entries of that file.</summary>
    private LockEntry[] Entries() =>
    [
        .. from locked in folder.Puzzles
           where _byFingerprint.ContainsKey(locked.Fingerprint)
           select _byFingerprint[locked.Fingerprint] with { File = locked.File, Name = locked.Puzzle.Name },
        .. _old.Where(folder.IsInDoubt).DistinctBy(entry => (entry.File, entry.Name, entry.Digest)),
    ];

    private void PrintSummary(LockEntry[] entries, bool isWritten)
    {
        var before = _old.ToLookup(entry => (entry.File, entry.Name), entry => entry.Solution.Score);
        foreach (var entry in entries)
        {
            var scores = before[(entry.File, entry.Name)];
            if (scores.Any() && !scores.Contains(entry.Solution.Score))
            {
                terminal.Output.WriteLine($"{Wording.Printable(entry.File)}: {entry.Name}: {scores.First()} -> {entry.Solution.Score}");
            }
        }

        int dropped = _old.Select(entry => entry.Fingerprint).Except(entries.Select(entry => entry.Fingerprint)).Count();
        string changes = isWritten || _searched > 0 ? $"{Wording.Number(_searched)} searched, {Wording.Number(dropped)} dropped" : "unchanged";
        terminal.Output.WriteLine($"{Wording.Printable(folder.LockPath)}: {Wording.Count(entries.Length, "scenario")}, {changes}");
    }
}
