using TrainEmpire.Core.Diagnostics;
using TrainEmpire.Core.Syntax;

namespace TrainEmpire.Core.Reading;

/// <summary>The stations of one scenario, by name. Unknown names are reported last, when their likely cause can be told.</summary>
internal sealed class StationNames(ProblemList problems)
{
    private const int Ambiguous = -1;

    private readonly Dictionary<string, (int Index, Place Place)> _exact = [];
    private readonly Dictionary<string, int> _ignoringCase = new(StringComparer.OrdinalIgnoreCase);
    private readonly HashSet<string> _pieces = new(StringComparer.OrdinalIgnoreCase);
    private readonly HashSet<int> _used = [];
    private readonly List<Token> _unknown = [];
    private int _count;

    // Lines that were reported as faulty and may have been meant to declare some other name.
    private int _lost;

    /// <summary>Whether there are already more unknown names than will be listed.</summary>
    public bool IsSwamped => _unknown.Count > 2 * ProblemList.Bound;

    /// <summary>How many lines declare a station again.</summary>
    public int Repeats { get; private set; }

    private IEnumerable<string> Known => _exact.OrderBy(station => station.Value.Index).Select(station => station.Key);

    public void Declare(Token token)
    {
        string name = NormalForm.Of(token.Text);
        if (_exact.TryGetValue(name, out var first))
        {
            problems.Add(
                Rule.RepeatedStation,
                token.Place,
                $"station {token.Quoted} is already declared on line {first.Place.Line}; rename or remove one",
                earlier: first.Place);
            Repeats++;
            DeclareUnreadable();
            return;
        }

        _ignoringCase[name] = _ignoringCase.ContainsKey(name) ? Ambiguous : _count;
        _exact.Add(name, (_count++, token.Place));
    }

    public void DeclareUnreadable() => (_count, _lost) = (_count + 1, _lost + 1);

    /// <summary>Notes that a faulty line may have been meant to declare another name than it did.</summary>
    public void Doubt() => _lost++;

    public bool Knows(Token token) => _ignoringCase.ContainsKey(NormalForm.Of(token.Text));

    /// <summary>Declares a name with a space or a hyphen in it, whose uses fall apart in the same way or are spelt otherwise.</summary>
    public void DeclareInPieces(Token name)
    {
        DeclareUnreadable();
        _pieces.Add(name.Pieces.Next.Text);
    }

    /// <summary>Reports two words as one fault, if together they are a station's name.</summary>
    public bool ReportIfSplit(Token first, Token second)
    {
        string joined = NormalForm.Of(first.Text + second.Text);
        if (!_ignoringCase.ContainsKey(joined))
        {
            return false;
        }

        var split = first.Through(second);
        var fix = new Fix($"Change to {Wording.Quote(joined)}", split.Place, joined);
        problems.Add(Rule.UnknownStation, split.Place, $"no station {split.Quoted}; did you mean {Wording.Quote(joined)}?", fix);
        return true;
    }

    public bool IsPiece(Token token) => _pieces.Count > 0 && _pieces.Contains(token.Text);

    /// <summary>The station's index, or null if there is no such station.</summary>
    public int? Find(Token token)
    {
        string name = NormalForm.Of(token.Text);
        if (_exact.TryGetValue(name, out var exact))
        {
            _used.Add(exact.Index);
            return exact.Index;
        }

        if (_ignoringCase.TryGetValue(name, out int index) && index != Ambiguous)
        {
            _used.Add(index);
            return index;
        }

        if (!IsPiece(token))
        {
            _unknown.Add(token);
        }

        return null;
    }

    /// <summary>
    /// An unknown name that is used again and again is one fault, in its declaration. If that line is missing or
    /// faulty, its own error is enough. If some station is never used, that is probably it, and one error will do.
    /// </summary>
    /// <returns>A name that seems to have lost its line.</returns>
    public string? ReportUnknown(long missingLines)
    {
        string? missing = null;
        var unused = new Queue<string>(Known.Where(name => !_used.Contains(_exact[name].Index)));
        foreach (var uses in _unknown.GroupBy(token => NormalForm.Of(token.Text)))
        {
            bool isRepeated = uses.Skip(1).Any();
            if (isRepeated && missingLines-- > 0)
            {
                missing ??= uses.Key;
            }
            else if (!isRepeated || _lost-- <= 0)
            {
                string? misspelt = isRepeated && unused.Count > 0 ? unused.Dequeue() : null;
                foreach (var use in misspelt is null ? uses : uses.Take(1))
                {
                    Report(use, uses.Key, misspelt);
                }
            }
        }

        return missing;
    }

    private void Report(Token use, string name, string? misspelt)
    {
        string[] known = [.. Known];
        string[] near = problems.HasRoomFor(Rule.UnknownStation) ? NearMatch.Among(known, name) : [];
        string advice = near.Length > 0 ? $"did you mean {string.Join(" or ", near.Take(3).Select(Wording.Quote))}?"
            : misspelt is not null ? $"is {Wording.Quote(misspelt)} on line {_exact[misspelt].Place.Line} misspelt? Nothing uses that name"
            : known.Length > 0 ? $"the stations are {string.Join(", ", known.Take(8).Select(Wording.Quote))}{(known.Length > 8 ? ", ..." : "")}"
            : "the scenario declares none";
        var fix = near.Length > 0 ? new Fix($"Change to {Wording.Quote(near[0])}", use.Place, near[0]) : null;
        problems.Add(Rule.UnknownStation, use.Place, $"no station {use.Quoted}; {advice}", fix);
    }
}
