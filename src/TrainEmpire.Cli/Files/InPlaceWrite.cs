using TrainEmpire.Cli.Host;

namespace TrainEmpire.Cli.Files;

/// <summary>Changes the bytes of an open file, and puts the old ones back if that fails.</summary>
internal static class InPlaceWrite
{
    public static void Run(FileStream file, byte[] old, byte[] bytes)
    {
        // The end of the new content is written first: the part past the old length, or else the last byte. A full disk or a limit
        // on a file's size then fails the write before any old byte is overwritten.
        int end = Math.Min(old.Length, Math.Max(bytes.Length - 1, 0));
        int overwritten = 0;
        try
        {
            file.Position = end;
            file.Write(bytes.AsSpan(end));
            overwritten = Math.Min(old.Length, bytes.Length);
            WriteStart(file, bytes.AsSpan(0, end));
            Truncate(file, bytes.Length);
        }
        catch (Exception failure) when (WriteFailure.Is(failure))
        {
            Restore(file, old, overwritten, failure);
            throw;
        }
    }

    private static void Restore(FileStream file, byte[] old, int overwritten, Exception cause)
    {
        try
        {
            Truncate(file, old.Length);
            WriteStart(file, old.AsSpan(0, overwritten));
        }
        catch (Exception failure) when (WriteFailure.Is(failure))
        {
            string copy = Path.GetTempFileName();
            File.WriteAllBytes(copy, old);
            throw new IOException($"{WriteFailure.CauseOf(cause)}; it may be damaged, and its old content is in {copy}", cause);
        }
    }

    private static void WriteStart(FileStream file, ReadOnlySpan<byte> bytes)
    {
        file.Position = 0;
        file.Write(bytes);
        file.Flush(flushToDisk: true);
    }

    private static void Truncate(FileStream file, int length)
    {
        // A device such as /dev/null has the length 0, and cannot be given another.
        if (file.Length > length)
        {
            file.SetLength(length);
        }
    }
}
