namespace TrainEmpire.Cli.Files;

/// <summary>Rewrites a file so that, whatever fails, it holds either all of its old bytes or all of the new.</summary>
internal static class AtomicFile
{
    /// <param name="old">What was read from it. If someone has saved it since, their work is not written over.</param>
    public static void Replace(string path, byte[] old, byte[] bytes)
    {
        // A rename would replace a link with a file, and would pay no heed to a file that is read-only.
        string target = File.ResolveLinkTarget(Path.GetFullPath(path), returnFinalTarget: true)?.FullName ?? Path.GetFullPath(path);
        using (var original = new FileStream(path, FileMode.Open, FileAccess.ReadWrite, FileShare.ReadWrite))
        {
            if (!original.CanSeek || new FileInfo(target).IsReadOnly)
            {
                throw new IOException(original.CanSeek ? "it is read-only" : "it is not a regular file");
            }
        }

        string draft = Path.Join(Path.GetDirectoryName(target), $".{Path.GetRandomFileName()}");
        try
        {
            using (var stream = new FileStream(draft, FileMode.CreateNew, FileAccess.Write))
            {
                if (!OperatingSystem.IsWindows())
                {
                    File.SetUnixFileMode(stream.SafeFileHandle, File.GetUnixFileMode(target));
                }

                stream.Write(bytes);
                stream.Flush(flushToDisk: true);
            }

            if (!File.ReadAllBytes(target).AsSpan().SequenceEqual(old))
            {
                throw new IOException("it has changed since it was read");
            }

            File.Replace(draft, target, destinationBackupFileName: null);
        }
        finally
        {
            File.Delete(draft);
        }
    }
}
