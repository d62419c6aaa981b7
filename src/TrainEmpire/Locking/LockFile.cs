using TrainEmpire.Diagnostics;
using TrainEmpire.Text;

namespace TrainEmpire.Locking;

/// <summary>What a trains.lock.json holds, or why it cannot be used. docs/saved-results.md describes the format.</summary>
internal sealed class LockFile
{
    public const string Name = "trains.lock.json";

    /// <summary>The version of the format. It rises when a member is added, or changes its meaning.</summary>
    public const int Version = 1;

    public const int MostBytes = 128 << 20;

    private LockFile(IReadOnlyList<LockEntry> entries, LockFileFault? fault) => (Entries, Fault, Results) = (entries, fault, new(entries));

    public static LockFile TooLarge { get; } = Unreadable($"it is past the limit of {MostBytes >> 20} MiB");

    /// <summary>Empty if the file has a fault.</summary>
    public IReadOnlyList<LockEntry> Entries { get; }

    public SavedResults Results { get; }

    public LockFileFault? Fault { get; }

    /// <summary>Either kind of slash ends the folder, as in the path of a .trains file.</summary>
    public static bool IsAt(string path) =>
        path.Substring(path.LastIndexOfAny(['/', '\\']) + 1).Equals(Name, StringComparison.OrdinalIgnoreCase);

    /// <summary>Reads a lock file in one pass with no recursion. No text makes it throw.</summary>
    public static LockFile Read(string text, CancellationToken cancellation = default)
    {
        if (Decoding.WhyUnreadable(text) is { } cause)
        {
            return Unreadable(cause);
        }

        var (entries, fault) = LockFileReader.Read(text, cancellation);
        return new LockFile(fault is null ? entries : [], fault);
    }

    /// <summary>A file whose text cannot be had.</summary>
    public static LockFile Unreadable(string cause) => new([], new LockFileFault(SourceSpan.StartOfFile, cause));

    /// <summary>
    /// The entries that a damaged text still has: those before the fault, on both sides of a merge conflict. Using them is safe,
    /// because each is checked by itself.
    /// </summary>
    public static LockEntry[] Recover(string text) =>
        [.. MergeConflict.SidesOf(text).SelectMany(side => LockFileReader.Read(side, default).Entries).Distinct()];
}

/// <summary>Why a lock file cannot be used.</summary>
/// <param name="Span">The place in the lock file.</param>
/// <param name="IsFromLaterRelease">Whether a later release wrote the file, so that writing it again would undo that release's work.</param>
internal sealed record LockFileFault(SourceSpan Span, string Cause, bool IsFromLaterRelease = false)
{
    private string Advice => IsFromLaterRelease ? "update Train Empire" : "run 'train-empire lock' to write it again";

    /// <param name="isRequired">Whether no search can make up for the file, which makes this an error.</param>
    public Problem ToProblem(bool isRequired = false, string? advice = null) => new(
        isRequired ? Rule.NoSavedResult : Rule.UnusableLockFile, Span, $"{LockFile.Name} cannot be used: {Cause}; {advice ?? Advice}");
}
