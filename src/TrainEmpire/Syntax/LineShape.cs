namespace TrainEmpire.Syntax;

/// <summary>
/// Classifies a line by its own tokens, and not by the counts in the header. So one wrong count or one mistyped
/// line does not change how all later lines are read.
/// </summary>
internal readonly struct LineShape
{
    /// <summary>Only so many tokens are examined. They are enough to classify any line, however long.</summary>
    public const int MaxTokens = 32;

    private readonly Line _line;
    private readonly bool _endsInConnection, _startsWithNumber;

    // Numbers count as words too. "A-B-C D-E" has three connections in two chains.
    private readonly byte _words, _numbers, _dashes, _commas, _wordsBeforeComma, _commasBetweenNumbers, _connections, _chains;

    public LineShape(Line line)
    {
        _line = line;
        bool isAfterNumber = false, comma = false, dash = false;

        // Up to two more tokens are read to finish a connection, whose first station would otherwise count as a loose word.
        for (var token = line[0]; !token.IsEnd && token.Index < MaxTokens + (_endsInConnection ? 0 : 2); token = token.Next)
        {
            if (token.IsWord)
            {
                bool connects = dash && !comma && _words > 0, isNumber = token.LooksNumeric;
                Count(ref _connections, connects);
                Count(ref _chains, connects && !_endsInConnection);
                Count(ref _commasBetweenNumbers, comma && isAfterNumber && isNumber);
                Count(ref _numbers, isNumber);
                _startsWithNumber |= _words++ == 0 && isNumber;
                (_endsInConnection, isAfterNumber, comma, dash) = (connects, isNumber, false, false);
            }
            else if (token.Kind == TokenKind.Comma)
            {
                _wordsBeforeComma = _commas++ == 0 ? _words : _wordsBeforeComma;
                comma = true;
            }
            else if (token.IsDash)
            {
                bool isSign = token is { TouchesNext: true, Next.LooksNumeric: true, Previous: not { IsWord: true, TouchesNext: true } };
                dash |= !isSign;
                _dashes++;
            }
        }

        Kind = Classify();

        static void Count(ref byte count, bool isOne) => count += (byte)(isOne ? 1 : 0);
    }

    /// <summary>The kind of line; null if only the lines around it can tell.</summary>
    public LineKind? Kind { get; }

    public bool HasComma => _commas > 0;

    public bool EndsInConnection => _endsInConnection && !EndsInBracket;

    public bool IsOneWord => _words == 1 && _commas == 0;

    public bool IsOneNumber => IsOneWord && _numbers == 1;

    public bool IsOnlyARoute => Kind == LineKind.Route && LooseWords <= 1;

    public bool IsThreeNumbers => _words == 3 && _numbers == 3 && (_commas == 2 || IsPasted);

    /// <summary>Whether the line may be a header with parts lost or added.</summary>
    public bool CouldBeHeader =>
        IsOneNumber
        || (_words is 2 or 3 && _connections == 0 && (_numbers == _words || _wordsBeforeComma == 1))
        || (_words == 3 && _numbers == 3 && (HasComma || LooseWords == 0))
        || (_wordsBeforeComma == 1 && _startsWithNumber && _commasBetweenNumbers > 1)
        || (IsPasted && _words < 5 && _connections == 0 && (_startsWithNumber || _words == 3) && _numbers > 1)
        || Plain is { CouldBeHeader: true };

    /// <summary>
    /// Whether the line is free text if it stands at the top. Dates and hyphenated words are common in titles, so
    /// they do not count against it.
    /// </summary>
    public bool CouldBeTitle =>
        !(LooksLikeName || (_words == 1 && _numbers == 1) || LooksLikeHeader || LooksLikeStation || LooksLikeRoute)
        && Plain is not { CouldBeTitle: false };

    private bool IsPasted => _line.IsPasted;

    /// <summary>The shape of a pasted line in the plain dialect, where its commas still hint at what was meant.</summary>
    private LineShape? Plain => IsPasted ? _line.InDialect(Dialect.Plain)?.Shape : null;

    private bool OpensBracket => _line[0].Kind == TokenKind.OpenBracket;

    private bool EndsInBracket => _line.Count <= MaxTokens + 2 && _line[_line.Count - 1].Kind == TokenKind.CloseBracket;

    private bool LooksLikeName => Kind == LineKind.Name && (EndsInBracket || _words == 1 || _commasBetweenNumbers > 0);

    private bool LooksLikeHeader =>
        _numbers > 1
        && _connections == 0
        && (_numbers == _words || (Kind == LineKind.Header && _numbers == _words - 1) || (_startsWithNumber && _commasBetweenNumbers > 1));

    private bool LooksLikeStation => _commas == 0
        ? _words == 5 && _numbers == 3 && _connections == 0
        : _words is 4 or 5 && _numbers > 2 && _wordsBeforeComma == 2 && _commasBetweenNumbers > 0;

    /// <summary>Every route names some station twice: where it starts, or where two connections meet.</summary>
    private bool LooksLikeRoute => _chains > 0 && LooseWords <= 1
        && _line.Words.Take(MaxTokens).GroupBy(word => word.Text).Any(same => same.Count() > 1);

    /// <summary>The words that are in no connection.</summary>
    private int LooseWords => _words - _connections - _chains;

    private LineKind? Classify() => this switch
    {
        { OpensBracket: true } or { _words: 1, EndsInBracket: true } => LineKind.Name,
        { IsPasted: true, IsThreeNumbers: true, _dashes: 0 } => LineKind.Header,
        { IsPasted: true, _numbers: > 1, _endsInConnection: false } when _words == 5 || (_words is 6 or 7 && _connections == 0) =>
            LineKind.Station,
        { _commas: 0 } => _connections > 0 && LooseWords <= 2 ? LineKind.Route : null,
        { _wordsBeforeComma: 1, _connections: 0, _startsWithNumber: true } when _words <= 3 || _commas > 1 => LineKind.Header,
        { _wordsBeforeComma: 1, _connections: 0, _words: 3, _commas: 2, _numbers: > 0 } => LineKind.Header,
        { _endsInConnection: true } => _connections > _commasBetweenNumbers && LooseWords <= 2 ? LineKind.Route : null,

        // A longer line is prose, unless it starts as a station does.
        { _words: > 3, _numbers: > 1 } when _words < 8 || (_commasBetweenNumbers > 0 && _wordsBeforeComma < 5) => LineKind.Station,
        _ => null,
    };
}
