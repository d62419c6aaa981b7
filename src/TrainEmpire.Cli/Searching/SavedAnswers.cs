using TrainEmpire.Cli.Files;
using TrainEmpire.Cli.Host;
using TrainEmpire.Locking;

namespace TrainEmpire.Cli.Searching;

/// <summary>Looks up the scenarios of a command in the lock files above them.</summary>
internal static class SavedAnswers
{
    /// <summary>For each puzzle the entry that spares its search, or null. Prints the warnings about lock files and entries.</summary>
    public static LockEntry?[] For(Puzzle[] puzzles, SearchOptions options, Terminal terminal)
    {
        var finder = new LockFileFinder();
        Dictionary<string, SavedResults> byTrainsFile = [];
        HashSet<string> reported = [];
        return [.. puzzles.Select(EntryOf)];

        LockEntry? EntryOf(Puzzle puzzle)
        {
            if (!byTrainsFile.TryGetValue(puzzle.File.Path, out var results))
            {
                byTrainsFile[puzzle.File.Path] = results = ResultsAbove(puzzle.File.Path);
            }

            var (entry, warning) = results.Find(options.RequestFor(puzzle));
            if (warning is not null)
            {
                puzzle.File.Report(warning, terminal);
            }

            return entry;
        }

        SavedResults ResultsAbove(string path)
        {
            // Standard input lies in no folder.
            var stored = path == InputFile.ShownPath(InputFile.StandardInput) ? null : finder.Above(path);
            if (stored?.Content.Fault is { } fault && reported.Add(stored.Path))
            {
                InputFile.Report(Path.IsPathRooted(path) ? stored.Path : Path.GetRelativePath(".", stored.Path), fault.ToProblem(), terminal);
            }

            return stored?.Content.Results ?? SavedResults.None;
        }
    }
}
