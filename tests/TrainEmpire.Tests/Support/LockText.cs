using System.Text.RegularExpressions;
using TrainEmpire.Analysis;
using TrainEmpire.Locking;
using TrainEmpire.Semantics;

namespace TrainEmpire.Tests.Support;

/// <summary>Makes the text of lock files, sound and damaged.</summary>
internal static class LockText
{
    /// <summary>The ways to damage the lock file of <see cref="Example.Text"/>: the warning's id, and the cause that it must name.</summary>
    public static TheoryData<string, string, string> Damages => new()
    {
        { "score", "TRAIN122", "its score is 25, but its plan earns 20" },
        { "score and bound", "TRAIN122", "its score is 25, but its plan earns 20" },
        { "bound", "TRAIN122", "its digest does not match" },
        { "low bound", "TRAIN122", "its bound of 19 is below its score of 20" },
        { "plan", "TRAIN122", "move 1 of its plan is illegal (There is no train 9" },
        { "no plan", "TRAIN122", "its score is 20, but its plan earns 0" },
        { "no plan and no score", "TRAIN122", "its digest does not match" },
        { "digest", "TRAIN122", "its digest does not match" },
        { "fingerprint", "TRAIN122", "its digest does not match" },
        { "conflict", "TRAIN121", "it has a merge conflict" },
        { "cut", "TRAIN121", "it is cut short" },
        { "version", "TRAIN121", "it has \"version\": 2, which is newer than this release's 1; update Train Empire" },
        { "revision", "TRAIN121", "whose proofs have since been corrected" },
    };

    /// <summary>The lock file of one .trains file.</summary>
    public static string Of(string trains, string file = "sample.trains", long searchLimit = Solver.DefaultSearchLimit) =>
        LockFileWriter.Write(Entries(trains, file, searchLimit));

    public static IEnumerable<LockEntry> Entries(string trains, string file = "sample.trains", long searchLimit = Solver.DefaultSearchLimit)
    {
        var content = TrainsReader.Read(CSharpName.OfFile(file), trains);
        return content.Scenarios.Select(entry => LockEntry.Of(
            file, content.FullNameOf(entry), Hashes.FingerprintOf(entry.Scenario), Solver.Solve(entry.Scenario, searchLimit), searchLimit));
    }

    /// <summary>A lock file whose digest is right, but which says that no plan scores. No search gives that, so it shows that none ran.</summary>
    public static string Forged(string trains, string file = "sample.trains") => LockFileWriter.Write(
        from entry in Entries(trains, file, searchLimit: 1)
        select LockEntry.Of(entry.File, entry.Name, entry.Fingerprint, new Solution(0, 0, ValueList<Move>.Empty), searchLimit: 1));

    /// <summary>Solves, and says that it took one step more than a short search may.</summary>
    public static Solution SolveAtLength(Scenario scenario, long searchLimit, CancellationToken cancellation)
    {
        var found = Solver.Solve(scenario, searchLimit, cancellation);
        return new Solution(found.Score, found.Bound, found.Plan.ToValueList(), LongSearch.Steps + 1);
    }

    public static string Damaged(string damage) => Damage(Of(Example.Text), damage);

    private static string Damage(string text, string damage) => damage switch
    {
        "score" => Set(text, "score", 25),
        "score and bound" => Set(Set(text, "score", 25), "bound", 25),
        "bound" => Set(text, "bound", 25),
        "low bound" => Set(text, "bound", 19),
        "plan" => Set(text, "train", 9),
        "no plan" => Regex.Replace(text, " *{ \"train.*\n", ""),
        "no plan and no score" => Set(Set(Damage(text, "no plan"), "score", 0), "bound", 0),
        "digest" or "fingerprint" => Set(text, damage, $"\"{new string('0', 32)}\""),
        "conflict" => Regex.Replace(text, " *\"score\".*\n", "<<<<<<< HEAD\n$0=======\n      \"score\": 21,\n>>>>>>> other\n"),
        "cut" => text[..(text.Length / 2)],
        "version" => Set(text, "version", 2),
        "revision" => Set(text, "solverRevision", 0),
        _ => throw new ArgumentException(damage),
    };

    private static string Set(string text, string member, object value) => Regex.Replace(text, $"\"{member}\": [^,]*", $"\"{member}\": {value}");
}
