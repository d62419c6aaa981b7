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
    // A line's look is settled long before this.
    private const int TokensToJudge = 32;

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
        for (int seen = 0; seen < TokensToJudge && !tokens.Next.IsEnd; seen++)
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

    public LineKind Kind =>
        _opensBracket || (_endsInBracket && _words == 1) ? LineKind.Name
        : _commas == 0 ? (_connections > 0 ? LineKind.Route : LineKind.Unclear)
        : _wordsBeforeComma == 1 && _numbers > 0 && _connections == 0 && (_words <= 3 || (_startsWithNumber && _commas > 1)) ? LineKind.Header
        : _endsInConnection && _connections > _commasBetweenNumbers ? LineKind.Route
        : _words > 3 && _numbers > 1 ? LineKind.Station
        : LineKind.Unclear;

    public bool IsOneWord => _words == 1 && _commas == 0;

    public bool IsOneNumber => IsOneWord && _numbers == 1;

    /// <summary>Whether the line may be a header that has lost its commas or its numbers.</summary>
    public bool CouldBeHeader => _words is 2 or 3 && _connections == 0 && (_numbers == _words || _wordsBeforeComma == 1);

    /// <summary>Whether the line is free text, if it stands at the top. Dates and hyphenated words are common there.</summary>
    public bool CouldBeTitle => !(LooksLikeName || IsOneNumber || LooksLikeHeader || LooksLikeStation || LooksLikeRoute);

    private bool LooksLikeName => Kind == LineKind.Name && (_endsInBracket || _words == 1 || _commasBetweenNumbers > 0);

    private bool LooksLikeHeader =>
        _numbers > 1 && _connections == 0 && (_numbers == _words || (Kind == LineKind.Header && _numbers == _words - 1) || (_startsWithNumber && _commasBetweenNumbers > 1));

    private bool LooksLikeStation =>
        _words is >= 4 and <= 6 && (_commas > 0 ? _wordsBeforeComma == 2 && _commasBetweenNumbers > 0 : _words == 5 && _numbers == 3 && _connections == 0);

    private bool LooksLikeRoute => _chains > 0 && _words - _connections - _chains <= 1 && (_chains > 1 || RepeatsItsFirstWord());

    private bool RepeatsItsFirstWord()
    {
        var tokens = Line.Tokens;
        string first = tokens.Take().Text;
        while (!tokens.Next.IsEnd && tokens.Next.Text != first)
        {
            tokens.Take();
        }

        return !tokens.Next.IsEnd;
    }
}
