using TrainEmpire.Diagnostics;
using static System.FormattableString;

namespace TrainEmpire.Locking;

/// <summary>Turns the text of a lock file into entries. It checks their form, and leaves their truth to <see cref="EntryCheck"/>.</summary>
internal sealed class LockFileReader
{
    /// <summary>Far more moves than any plan of the solver has, and few enough to be played at once.</summary>
    private const int MostMoves = 100_000;

    private static readonly string[] FileMembers = ["version", "solverRevision", "scenarios"];
    private static readonly string[] EntryMembers = ["file", "name", "score", "bound", "searchLimit", "fingerprint", "digest", "plan"];
    private static readonly string[] MoveMembers = ["train", "from", "to", "wagon"];

    private readonly JsonReader _json;
    private readonly List<LockEntry> _entries = [];

    private LockFileReader(string text) => _json = new JsonReader(text);

    /// <summary>The entries up to the first fault, and that fault if there is one.</summary>
    public static (List<LockEntry> Entries, LockFileFault? Fault) Read(string text, CancellationToken cancellation)
    {
        var reader = new LockFileReader(text);
        try
        {
            reader.ReadFile(cancellation);
            return (reader._entries, null);
        }
        catch (LockFileException exception)
        {
            return (reader._entries, exception.Fault);
        }
    }

    private void ReadFile(CancellationToken cancellation)
    {
        foreach (string member in _json.Members(FileMembers))
        {
            switch (member)
            {
                case "version":
                    ReadKnownNumber(member, LockFile.Version, ifLower: "which no release has written");
                    break;
                case "solverRevision":
                    ReadKnownNumber(member, Solver.Revision, ifLower: "whose proofs have since been corrected");
                    break;
                default:
                    foreach (var place in _json.Items())
                    {
                        cancellation.ThrowIfCancellationRequested();
                        _entries.Add(ReadEntry(place.Line));
                    }

                    break;
            }
        }

        _json.ReadEnd();
    }

    private void ReadKnownNumber(string member, int known, string ifLower)
    {
        var place = _json.Next;
        int number = ReadInt();
        if (number != known)
        {
            string remark = number > known ? Invariant($"which is newer than this release's {known}") : ifLower;
            throw new LockFileException(place, Invariant($"it has \"{member}\": {number}, {remark}"), isFromLaterRelease: number > known);
        }
    }

    private LockEntry ReadEntry(int line)
    {
        string file = "", name = "", fingerprint = "", digest = "";
        int score = 0, bound = 0;
        long? searchLimit = null;
        var plan = ValueList<Move>.Empty;
        foreach (string member in _json.Members(EntryMembers, optional: "searchLimit"))
        {
            switch (member)
            {
                case "file": file = _json.ReadString(); break;
                case "name": name = _json.ReadString(); break;
                case "score": score = ReadInt(); break;
                case "bound": bound = ReadInt(); break;
                case "searchLimit": searchLimit = _json.ReadWholeNumber(long.MaxValue); break;
                case "fingerprint": fingerprint = _json.ReadString(); break;
                case "digest": digest = _json.ReadString(); break;
                default: plan = ReadPlan(); break;
            }
        }

        return new LockEntry(file, name, fingerprint, new Solution(score, bound, plan), searchLimit, digest) { Line = line };
    }

    private ValueList<Move> ReadPlan()
    {
        List<Move> moves = [];
        foreach (var place in _json.Items())
        {
            moves.Add(moves.Count < MostMoves
                ? ReadMove()
                : throw new LockFileException(place, $"a plan is past the limit of {Wording.Count(MostMoves, "move")}"));
        }

        return moves.ToValueList();
    }

    private Move ReadMove()
    {
        Move move = default;
        foreach (string member in _json.Members(MoveMembers))
        {
            move = member switch
            {
                "train" => move with { Train = ReadInt() },
                "from" => move with { From = _json.ReadString() },
                "to" => move with { To = _json.ReadString() },
                _ => move with { Wagon = _json.ReadStringOrNull() },
            };
        }

        return move;
    }

    private int ReadInt() => (int)_json.ReadWholeNumber(int.MaxValue);
}
