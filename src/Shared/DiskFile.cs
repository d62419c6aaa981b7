using TrainEmpire.Analysis;
using TrainEmpire.Diagnostics;
using TrainEmpire.Semantics;

namespace TrainEmpire.Shared;

/// <summary>A .trains file by its path. What keeps it from being read is an error like any other.</summary>
internal static class DiskFile
{
    public static TrainsFile Read(string name, string path, CancellationToken cancellation = default)
    {
        try
        {
            using var stream = Open(path);
            return TrainsReader.Read(name, stream, cancellation);
        }
        catch (Exception failure) when (IsAboutThePath(failure))
        {
            return TrainsFile.Refused(name, Rule.UnreadableFile, failure switch
            {
                UnauthorizedAccessException when new DirectoryInfo(path).Exists => "this is a folder, not a file; name the .trains files in it",
                FileNotFoundException or DirectoryNotFoundException or ArgumentException => "the file does not exist",
                _ => $"the file cannot be read: {Wording.Printable(failure.Message)}",
            });
        }
    }

    public static bool IsLargerThan(string path, long bytes)
    {
        try
        {
            // A link gives its own length, unless it is opened.
            var file = new FileInfo(path);
            using var target = file.Exists && file.Attributes.HasFlag(FileAttributes.ReparsePoint) ? Open(path) : null;
            return file.Exists && (target?.Length ?? file.Length) > bytes;
        }
        catch (Exception failure) when (IsAboutThePath(failure))
        {
            // An editor may use paths that no disk has.
            return false;
        }
    }

    /// <summary>An editor may save the file meanwhile.</summary>
    private static FileStream Open(string path) => new(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);

    private static bool IsAboutThePath(Exception failure) =>
        failure is IOException or UnauthorizedAccessException or ArgumentException or NotSupportedException;
}
