using System.Text;
using TrainEmpire.Cli.Files;
using TrainEmpire.Cli.Host;
using TrainEmpire.Cli.Searching;
using TrainEmpire.Diagnostics;
using TrainEmpire.Locking;
using TrainEmpire.Text;

namespace TrainEmpire.Cli.Locking;

/// <summary>A scenario under a locked folder, with what identifies its entry.</summary>
/// <param name="File">The path from the folder, as an entry has it.</param>
internal sealed record LockedPuzzle(Puzzle Puzzle, string File, string Fingerprint)
{
    public (string File, string Name) Key => (File, Puzzle.Name);
}

/// <summary>The .trains files under a folder, and the lock file in it.</summary>
internal sealed class LockedFolder
{
    private readonly HashSet<string> _filesWithErrors;
    private bool _isWritten;

    private LockedFolder(string folder, string lockPath, InputFile[] files)
    {
        LockPath = lockPath;
        Stored = File.Exists(lockPath) ? StoredLockFile.Read(lockPath) : null;
        _filesWithErrors = [.. files.Where(file => file.Content.HasErrors).Select(PathInEntry)];
        Puzzles =
        [
            .. from file in files
               let path = PathInEntry(file)
               from puzzle in Puzzle.AllIn(file)
               select new LockedPuzzle(puzzle, path, Hashes.FingerprintOf(puzzle.Scenario)),
        ];

        // Windows has another slash, and macOS may decompose the letters of a name.
        string PathInEntry(InputFile file) => NormalForm.Of(Path.GetRelativePath(folder, file.Path).Replace(Path.DirectorySeparatorChar, '/'));
    }

    public string LockPath { get; }

    /// <summary>The lock file as it was found; null if there was none.</summary>
    public StoredLockFile? Stored { get; }

    /// <summary>The scenarios of the files that have no error.</summary>
    public LockedPuzzle[] Puzzles { get; }

    public bool HasErrors => _filesWithErrors.Count > 0;

    /// <summary>Reads the files, and prints their errors and warnings.</summary>
    public static LockedFolder Read(string folder, Terminal terminal)
    {
        folder = RealPath.ForDotNet(folder);
        if (!Directory.Exists(folder))
        {
            throw File.Exists(folder)
                ? new CommandException(ExitStatus.WrongCall, $"{folder} is a file; 'lock' takes the folder of a project")
                : new CommandException(ExitStatus.BadInput, $"the folder '{folder}' does not exist");
        }

        string lockPath = folder == "." ? LockFile.Name : Path.Join(folder, LockFile.Name);
        string[] paths = [.. FileArguments.Expand([folder]).Where(File.Exists).Select(path => folder == "." ? Path.GetRelativePath(".", path) : path)];
        return paths.Length == 0 && !File.Exists(lockPath)
            ? throw new CommandException(ExitStatus.BadInput, $"there is no .trains file under the folder '{folder}'")
            : new LockedFolder(folder, lockPath, [.. paths.Select(path => InputFile.Read(path, terminal).Report(Severity.Warning, terminal))]);
    }

    /// <summary>Whether an entry's file has an error, so that nothing tells whether its scenario is gone.</summary>
    public bool IsInDoubt(LockEntry entry) => _filesWithErrors.Contains(entry.File);

    /// <summary>Finds out before a long search whether its result can be written at all.</summary>
    public void CheckWritable()
    {
        try
        {
            using var probe = Stored is null
                ? new FileStream(LockPath, FileMode.CreateNew, FileAccess.Write, FileShare.None, bufferSize: 0, FileOptions.DeleteOnClose)
                : new FileStream(LockPath, FileMode.Open, FileAccess.ReadWrite, FileShare.ReadWrite);
        }
        catch (Exception failure) when (WriteFailure.Is(failure))
        {
            throw Directory.Exists(LockPath) ? WriteFailure.Of(LockPath, "it is a folder") : WriteFailure.Of(LockPath, failure);
        }
    }

    /// <summary>Replaces the lock file, unless it has these entries already. The line ends that git gave it are no reason.</summary>
    /// <returns>Whether the file was written.</returns>
    public bool Write(IEnumerable<LockEntry> entries)
    {
        string text = LockFileWriter.Write(entries);
        if (!_isWritten && Stored?.Text?.Replace("\r\n", "\n", StringComparison.Ordinal) == text)
        {
            return false;
        }

        byte[] bytes = Encoding.UTF8.GetBytes(text);
        WholeFile.Write(
            LockPath,
            bytes.Length <= LockFile.MostBytes ? bytes : throw WriteFailure.Of(LockPath, $"it would pass the limit of {LockFile.MostBytes >> 20} MiB"));
        return _isWritten = true;
    }
}
