using TrainEmpire.Cli.Host;

namespace TrainEmpire.Cli.Files;

/// <summary>
/// Writes a file whole or not at all. The bytes go to a temporary file, which is then renamed, so that even a crash leaves the
/// old file whole. Where a new file could not have the old one's owner, permissions and links, the old one is written in place.
/// </summary>
internal static class WholeFile
{
    /// <summary>Creates or replaces a file. If the path is a symbolic link, the file that it leads to is written.</summary>
    /// <param name="expected">What was read from the file earlier, if anything. A file that has changed since is left alone.</param>
    /// <exception cref="CommandException">The file cannot be written. The message names the file and the cause.</exception>
    /// <exception cref="OperationCanceledException">The process was asked to end.</exception>
    public static void Write(string path, byte[] bytes, byte[]? expected = null)
    {
        try
        {
            // Opening the file lets the system decide who may write it. Its mode alone would be wrong for root and for access lists.
            using var existing = OpenExisting(path, expected is null ? FileAccess.Write : FileAccess.ReadWrite);
            if (existing is { CanSeek: false })
            {
                // A pipe or a terminal has no content to keep. Writing to it may block, so signals are not deferred.
                (expected is null ? existing : throw new IOException("it is not a regular file")).Write(bytes);
                return;
            }

            Interruption.Defer(interrupted =>
            {
                if (!TryReplace(path, existing, bytes, CheckBeforeCommit))
                {
                    CheckBeforeCommit();
                    InPlaceWrite.Run(existing!, existing!.Length == 0 ? [] : Read(path), bytes);
                }

                void CheckBeforeCommit()
                {
                    interrupted.ThrowIfCancellationRequested();
                    if (expected is not null && !Read(path).AsSpan().SequenceEqual(expected))
                    {
                        throw new IOException("it has changed since it was read");
                    }
                }
            });
        }
        catch (Exception failure) when (WriteFailure.Is(failure))
        {
            throw WriteFailure.Of(path, failure);
        }
    }

    /// <returns>False if the existing file has to be written in place.</returns>
    private static bool TryReplace(string path, FileStream? existing, byte[] bytes, Action checkBeforeCommit)
    {
        var metadata = existing is null || NamesOpenFile(path) ? null : FileMetadata.OfReplaceable(existing.SafeFileHandle);
        if (existing is not null && metadata is null)
        {
            return false;
        }

        string target = RealPath.Of(path);
        string temporary = Path.Join(Path.GetDirectoryName(target), $".train-empire-{Path.GetRandomFileName()}");
        FileStream? replacement = null;

        // A folder may refuse new files, and a file that is mounted into a container refuses to be renamed over.
        if (!TryStep(() => replacement = Create(temporary, isPrivate: existing is not null)))
        {
            return false;
        }

        try
        {
            using (replacement)
            {
                replacement!.Write(bytes);
                if (metadata?.TryApplyTo(replacement.SafeFileHandle) == false)
                {
                    return false;
                }

                replacement.Flush(flushToDisk: true);
            }

            checkBeforeCommit();
            return TryStep(() => File.Move(temporary, target, overwrite: true));
        }
        finally
        {
            File.Delete(temporary);
        }

        // If the file exists, a failed step returns false so that it is written in place. Otherwise the failure is thrown.
        bool TryStep(Action step)
        {
            try
            {
                step();
                return true;
            }
            catch (Exception failure) when (existing is not null && WriteFailure.Is(failure))
            {
                return false;
            }
        }
    }

    /// <summary>A path such as /dev/stdout stands for a file that a process has open, and that process would not see a new file.</summary>
    private static bool NamesOpenFile(string path) =>
        Path.GetFullPath(path).Split('/') is ["", "proc", ..] or ["", "dev", "fd" or "stdout" or "stderr", ..];

    private static FileStream? OpenExisting(string path, FileAccess access)
    {
        try
        {
            return new FileStream(path, FileMode.Open, access, FileShare.ReadWrite, bufferSize: 0);
        }
        catch (FileNotFoundException)
        {
            return null;
        }
    }

    /// <param name="isPrivate">Whether to keep other users out, until the file gets the permissions of the one that it replaces.</param>
    private static FileStream Create(string path, bool isPrivate)
    {
        var options = new FileStreamOptions { Mode = FileMode.CreateNew, Access = FileAccess.Write, BufferSize = 0 };
        if (isPrivate && !OperatingSystem.IsWindows())
        {
            options.UnixCreateMode = UnixFileMode.UserRead | UnixFileMode.UserWrite;
        }

        return new FileStream(path, options);
    }

    /// <summary>Unlike <see cref="File.ReadAllBytes"/>, this works on Windows while the file is open for writing.</summary>
    private static byte[] Read(string path)
    {
        using var file = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite);
        using var bytes = new MemoryStream();
        file.CopyTo(bytes);
        return bytes.ToArray();
    }
}
