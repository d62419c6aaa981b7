using TrainEmpire.Core.Diagnostics;
using TrainEmpire.Core.Model;

namespace TrainEmpire.Core.Reading;

/// <summary>A .trains file by its path. What keeps it from being read is an error like any other.</summary>
internal static class DiskFile
{
    public static TrainsFile Read(string name, string path, CancellationToken cancellation = default)
    {
        try
        {
            using var stream = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite);
            return TrainsReader.Read(name, stream, cancellation);
        }
        catch (Exception failure) when (IsAboutThePath(failure))
        {
            return TrainsFile.Refused(name, Rule.UnreadableFile, failure switch
            {
                _ when Directory.Exists(path) => "this is a folder, not a file; name the .trains files in it",
                FileNotFoundException or DirectoryNotFoundException or ArgumentException => "the file does not exist",
                _ => $"the file cannot be read: {Wording.Printable(failure.Message)}",
            });
        }
    }

    public static bool IsTooLarge(string path)
    {
        try
        {
            return new FileInfo(path) is { Exists: true, Length: > Limits.FileBytes };
        }
        catch (Exception failure) when (IsAboutThePath(failure))
        {
            // An editor may use paths that no disk has.
            return false;
        }
    }

    private static bool IsAboutThePath(Exception failure) =>
        failure is IOException or UnauthorizedAccessException or ArgumentException or NotSupportedException;
}
