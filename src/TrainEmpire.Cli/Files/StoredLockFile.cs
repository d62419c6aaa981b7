using TrainEmpire.Cli.Host;
using TrainEmpire.Diagnostics;
using TrainEmpire.Locking;
using TrainEmpire.Text;

namespace TrainEmpire.Cli.Files;

/// <summary>A lock file as it was read from the disk.</summary>
/// <param name="Text">Null if the bytes could not be had.</param>
internal sealed record StoredLockFile(string Path, string? Text, LockFile Content)
{
    /// <summary>What keeps the file from being read becomes its fault.</summary>
    public static StoredLockFile Read(string path)
    {
        try
        {
            // A pipe or a device has no length. It counts as empty and is not opened, because reading it might never end.
            long length = new FileInfo(RealPath.Of(path)).Length;
            if (length > LockFile.MostBytes)
            {
                return new(path, null, LockFile.TooLarge);
            }

            byte[] bytes = length == 0 ? [] : ReadBytes(path);
            string text = Decoding.Decode(bytes, bytes.Length, out _);
            return new(path, text, LockFile.Read(text));
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            return new(path, null, LockFile.Unreadable($"it cannot be read ({Wording.Printable(WriteFailure.CauseOf(failure))})"));
        }
    }

    /// <summary>Another run of the tool may replace the file meanwhile.</summary>
    private static byte[] ReadBytes(string path)
    {
        using var file = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);
        byte[] bytes = new byte[file.Length];
        file.ReadExactly(bytes);
        return bytes;
    }
}
