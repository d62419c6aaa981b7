using System.Collections.Concurrent;
using TrainEmpire.Locking;

namespace TrainEmpire.Cli.Files;

/// <summary>Finds the lock file that serves a .trains file, and reads it again only when it has changed.</summary>
internal sealed class LockFileFinder
{
    private readonly ConcurrentDictionary<string, (Stamp Stamp, StoredLockFile File)> _read = new();

    /// <summary>The lock file in a file's own folder, or else in the nearest one above it; null if there is none.</summary>
    public StoredLockFile? Above(string trainsPath)
    {
        for (var folder = new FileInfo(trainsPath).Directory; folder is not null; folder = folder.Parent)
        {
            string path = Path.Join(folder.FullName, LockFile.Name);
            if (File.Exists(path))
            {
                var stamp = Stamp.Of(path);
                return _read.AddOrUpdate(path, Read, (_, known) => known.Stamp == stamp ? known : Read(path)).File;

                (Stamp Stamp, StoredLockFile File) Read(string changed) => (stamp, StoredLockFile.Read(changed));
            }
        }

        return null;
    }

    private readonly record struct Stamp(DateTime Written, long Length)
    {
        public static Stamp Of(string path)
        {
            try
            {
                var file = new FileInfo(RealPath.Of(path));
                return new Stamp(file.LastWriteTimeUtc, file.Length);
            }
            catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
            {
                // Reading the file fails too, and tells the user why.
                return default;
            }
        }
    }
}
