using System.Text.RegularExpressions;
using TrainEmpire.Core.Diagnostics;
using TrainEmpire.Core.Syntax;

namespace TrainEmpire.Core.Reading;

/// <summary>A station's name, in normal form, where it is declared.</summary>
internal sealed class Declaration(string name, int index, Place place)
{
    public string Name => name;

    public int Index => index;

    public Place Place => place;

    public bool IsUsed { get; set; }

    /// <summary>Whether its line is faulty, and may have been meant to declare another name.</summary>
    public bool IsDoubtful { get; set; }
}

/// <summary>The stations of one scenario, by name.</summary>
internal sealed class StationNames(ProblemList problems)
{
    // Every word of a route is compared with each name in pieces.
    private const int LongestInPieces = 100;

    private static readonly Regex BetweenWords = new(@"(?<=[^\W_])_(?=[^\W_])|(?<=\p{Ll})(?=[\p{Lu}\d])");

    private readonly List<Declaration> _declared = [];
    private readonly Dictionary<string, Declaration> _exact = [];

    // Null for a name that several stations match.
    private readonly Dictionary<string, Declaration?> _ignoringCase = new(StringComparer.OrdinalIgnoreCase);
    private readonly List<string> _inPieces = [];
    private readonly List<Token> _unknown = [];
    private string[]? _takenApart;

    public IReadOnlyList<Declaration> Declared => _declared;

    /// <summary>The names that were declared with a space or a hyphen in them. That is reported there, and not at each use.</summary>
    public IReadOnlyList<string> InPieces => _inPieces;

    /// <summary>Each use of a name that matches no station.</summary>
    public IReadOnlyList<Token> Unknown => _unknown;

    /// <summary>Whether there are already more unknown names than will be listed.</summary>
    public bool IsSwamped => _unknown.Count > 2 * ProblemList.Bound;

    /// <summary>How many lines declare a station again.</summary>
    public int Repeats { get; private set; }

    /// <summary>How many lines have no name that can be read.</summary>
    public int Nameless { get; private set; }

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
            return;
        }

        var station = new Declaration(name, _declared.Count, token.Place);
        _declared.Add(station);
        _exact.Add(name, station);
        _ignoringCase[name] = _ignoringCase.ContainsKey(name) ? null : station;
    }

    public void DeclareInPieces(Token name)
    {
        Declare(name);
        Doubt(name);
        if (name.Place.Length <= LongestInPieces)
        {
            _inPieces.Add(name.Text);
        }
    }

    public void DeclareNameless() => Nameless++;

    public void Doubt(Token name) => _declared.Find(station => station.Place == name.Place)?.IsDoubtful = true;

    /// <summary>What to read as one name on a route: the names in pieces, and "La Roda" or "La-Roda" where LaRoda is declared.</summary>
    public IReadOnlyList<string> PhrasesOn(Line route) =>
    [
        .. _inPieces,
        .. (_takenApart ??= [.. TakeApart()]).Where(phrase => route.Contains(phrase, StringComparison.OrdinalIgnoreCase)),
    ];

    public bool Knows(Token token) => _ignoringCase.ContainsKey(NormalForm.Of(token.Text));

    /// <summary>The station's index, or null if there is no such station.</summary>
    public int? Find(Token token)
    {
        string name = NormalForm.Of(token.Text);
        if ((_exact.TryGetValue(name, out var station) || _ignoringCase.TryGetValue(name, out station)) && station is not null)
        {
            station.IsUsed = true;
            return station.Index;
        }

        _unknown.Add(token);
        return null;
    }

    /// <summary>A phrase with a piece that is no station's name cannot stand in a sound route, so none is misread.</summary>
    private IEnumerable<string> TakeApart() =>
        from station in _declared
        where !station.IsDoubtful && station.Name.Length <= LongestInPieces
        let words = BetweenWords.Split(station.Name)
        where !words.All(_ignoringCase.ContainsKey)
        from phrase in new[] { string.Join(" ", words), string.Join("-", words) }
        select phrase;
}
