namespace TrainEmpire.Core.Syntax;

internal enum LineKind
{
    /// <summary>Only the lines around it can tell.</summary>
    Unclear,
    Name,
    Header,
    Station,
    Route,
}

/// <summary>
/// What a line was meant to be, judged by its look and not by the counts above it.
/// That keeps one wrong count or one mistyped line from shifting the meaning of all that follows.
/// </summary>
internal readonly struct LineShape
{
    /// <summary>A line's look is settled long before this.</summary>
    public const int TokensToJudge = 32;

    private readonly bool _opensBracket;
    private readonly bool _endsInBracket;
    private readonly bool _endsInConnection;
    private readonly bool _startsWithNumber;
    private readonly int _words;
    private readonly int _numbers;
    private readonly int _commas;
    private readonly int _wordsBeforeComma;
    private readonly int _commasBetweenNumbers;
    private readonly int _connections;
    private readonly int _chains;

    public LineShape(Line line)
    {
        Line = line;
        var tokens = line.Tokens;
        _opensBracket = tokens.Next.Kind == TokenKind.OpenBracket;
        Token word = default;
        bool comma = false, dash = false;

        // Stopping within a connection would leave its first station loose, so there is room for a dash and a word more.
        for (int seen = 0; seen < TokensToJudge + (_endsInConnection ? 0 : 2) && !tokens.Next.IsEnd; seen++)
        {
            var token = tokens.Take();
            if (token.IsWord)
            {
                bool connects = dash && !comma && word.IsWord;
                _connections += connects ? 1 : 0;
                _chains += connects && !_endsInConnection ? 1 : 0;
                _endsInConnection = connects;
                _commasBetweenNumbers += comma && word.LooksNumeric && token.LooksNumeric ? 1 : 0;
                _startsWithNumber |= _words == 0 && token.LooksNumeric;
                _numbers += token.LooksNumeric ? 1 : 0;
                _words++;
                (word, comma, dash) = (token, false, false);
            }
            else if (token.Kind == TokenKind.Comma)
            {
                _wordsBeforeComma = _commas++ == 0 ? _words : _wordsBeforeComma;
                comma = true;
            }
            else if (token.Kind == TokenKind.Dash)
            {
                bool isSign = tokens.Next.LooksNumeric && token.Touches(tokens.Next) && !word.Touches(token);
                dash |= !isSign;
            }
        }

        _endsInBracket = tokens.Previous.Kind == TokenKind.CloseBracket;
    }

    public Line Line { get; }

    public LineKind Kind => this switch
    {
        { _opensBracket: true } or { _endsInBracket: true, _words: 1 } => LineKind.Name,
        { _commas: 0 } => _connections > 0 && LooseWords <= 2 ? LineKind.Route : LineKind.Unclear,
        { _wordsBeforeComma: 1, _connections: 0, _startsWithNumber: true } when _words <= 3 || _commas > 1 => LineKind.Header,
        { _wordsBeforeComma: 1, _connections: 0, _words: 3, _commas: 2, _numbers: > 0 } => LineKind.Header,
        { _endsInConnection: true } => _connections > _commasBetweenNumbers && LooseWords <= 2 ? LineKind.Route : LineKind.Unclear,

        // A longer line is prose, unless it starts as a station does.
        { _words: > 3, _numbers: > 1 } when _words < 8 || (_commasBetweenNumbers > 0 && _wordsBeforeComma < 5) => LineKind.Station,
        _ => LineKind.Unclear,
    };

    public bool HasComma => _commas > 0;

    public bool EndsInConnection => _endsInConnection && !_endsInBracket;

    public bool IsOneWord => _words == 1 && _commas == 0;

    public bool IsOneNumber => IsOneWord && _numbers == 1;

    public bool IsOnlyARoute => Kind == LineKind.Route && LooseWords <= 1;

    public bool IsThreeNumbers => _words == 3 && _numbers == 3 && _commas == 2;

    /// <summary>Whether the line may be a header with parts lost or added.</summary>
    public bool CouldBeHeader =>
        IsOneNumber
        || (_words is 2 or 3 && _connections == 0 && (_numbers == _words || _wordsBeforeComma == 1))
        || (_words == 3 && _numbers == 3 && (HasComma || LooseWords == 0))
        || (_wordsBeforeComma == 1 && _startsWithNumber && _commasBetweenNumbers > 1);

    /// <summary>Whether the line is free text, if it stands at the top. Dates and hyphenated words are common there.</summary>
    public bool CouldBeTitle => !(LooksLikeName || (_words == 1 && _numbers == 1) || LooksLikeHeader || LooksLikeStation || LooksLikeRoute);

    private bool LooksLikeName => Kind == LineKind.Name && (_endsInBracket || _words == 1 || _commasBetweenNumbers > 0);

    private bool LooksLikeHeader =>
        _numbers > 1
        && _connections == 0
        && (_numbers == _words || (Kind == LineKind.Header && _numbers == _words - 1) || (_startsWithNumber && _commasBetweenNumbers > 1));

    private bool LooksLikeStation => _commas == 0
        ? _words == 5 && _numbers == 3 && _connections == 0
        : _words is 4 or 5 && _numbers > 2 && _wordsBeforeComma == 2 && _commasBetweenNumbers > 0;

    /// <summary>Every route names some station twice: where it starts, or where two connections meet.</summary>
    private bool LooksLikeRoute => _chains > 0 && LooseWords <= 1 && RepeatsAWord();

    /// <summary>The words that are in no connection.</summary>
    private int LooseWords => _words - _connections - _chains;

    private bool RepeatsAWord()
    {
        var words = new HashSet<string>();
        for (var tokens = Line.Tokens; !tokens.Next.IsEnd && words.Count < TokensToJudge;)
        {
            if (tokens.Take() is { IsWord: true } word && !words.Add(word.Text))
            {
                return true;
            }
        }

        return false;
    }
}
