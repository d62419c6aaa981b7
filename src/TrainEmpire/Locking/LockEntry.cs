namespace TrainEmpire.Locking;

/// <summary>One scenario's result, as a lock file has it. Nothing in it is trusted before <see cref="EntryCheck"/> has passed it.</summary>
/// <param name="File">The path from the lock file's folder, with forward slashes. Like the name, it is only for people.</param>
/// <param name="Fingerprint">Identifies the stations, routes and fuel that the entry applies to.</param>
/// <param name="SearchLimit">The limit at which the search ended unproven; null if the score is proven.</param>
internal sealed record LockEntry(string File, string Name, string Fingerprint, Solution Solution, long? SearchLimit, string Digest)
{
    /// <summary>The line of the lock file where the entry starts; 0 if it has not been read from one.</summary>
    public int Line { get; init; }

    /// <summary>A proven score needs no search at any limit, and an unproven one none up to the limit that it was found with.</summary>
    public long HighestLimitSpared => Solution.IsProven ? long.MaxValue : SearchLimit ?? 0;

    /// <summary>The entry for what a search has found.</summary>
    public static LockEntry Of(string file, string name, string fingerprint, Solution solution, long searchLimit)
    {
        long? limit = solution.IsProven ? null : searchLimit;
        return new LockEntry(file, name, fingerprint, solution, limit, Hashes.DigestOf(fingerprint, solution, limit));
    }

    public bool Spares(long searchLimit) => searchLimit <= HighestLimitSpared;
}
