using TrainEmpire.Diagnostics;
using static System.FormattableString;

namespace TrainEmpire.Locking;

/// <summary>Decides whether an entry can be used. Playing its plan proves its score; for its bound there is only the digest.</summary>
internal static class EntryCheck
{
    /// <summary>What is wrong with an entry, or null if it is valid.</summary>
    /// <param name="scenario">A scenario that has the entry's fingerprint.</param>
    public static string? FaultOf(LockEntry entry, Scenario scenario, CancellationToken cancellation)
    {
        var saved = entry.Solution;
        var position = scenario.Start;
        for (int i = 0; i < saved.Plan.Count; i++)
        {
            cancellation.ThrowIfCancellationRequested();
            if (!position.TryPlay(saved.Plan[i], out var next, out _))
            {
                string why = position.WhyIllegal(Shortened(saved.Plan[i]))!.TrimEnd('.');
                return Invariant($"move {i + 1} of its plan is illegal ({Wording.Printable(why)})");
            }

            position = next;
        }

        return position.Score != saved.Score ? Invariant($"its score is {saved.Score}, but its plan earns {position.Score}")
            : saved.Bound < saved.Score ? Invariant($"its bound of {saved.Bound} is below its score of {saved.Score}")
            : FaultOfDigest(entry);

        // A name that is no station's may be of any length, and the message quotes it.
        Move Shortened(Move move) => new(move.Train, Short(move.From), Short(move.To), move.Wagon is null ? null : Short(move.Wagon));

        string Short(string name) => scenario.IndexOf(name) < 0 ? Wording.Shortened(name) : name;
    }

    /// <summary>The part of the check that needs no scenario.</summary>
    public static string? FaultOfDigest(LockEntry entry) => entry.Digest == Hashes.DigestOf(entry.Fingerprint, entry.Solution, entry.SearchLimit)
        ? null
        : "its digest does not match, so its bound, its plan or another part of it has been edited";
}
