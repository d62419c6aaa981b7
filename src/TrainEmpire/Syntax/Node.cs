using TrainEmpire.Diagnostics;
using TrainEmpire.Text;

namespace TrainEmpire.Syntax;

/// <summary>What a node stands for in its line. A stop is a station at either end of a connection.</summary>
internal enum Role : byte
{
    Skipped, Title, Comma, Dash,
    OpenBracket, ScenarioName, CloseBracket,
    ScenarioCount, StationCount, RouteCount, Fuel,
    StationName, X, Y, Destination, Value,
    Start, Stop,
}

/// <summary>A run of tokens with one role. The parser recovers in two ways only: a node is missing, or its tokens are skipped.</summary>
internal readonly record struct Node(Role Role, Line Line, int Index, int Count)
{
    /// <summary>Far past every limit, and still small enough to take another digit without overflow.</summary>
    private const long MaxNumber = 100_000_000_000_000_000;

    public bool IsMissing => Count == 0;

    /// <summary>Whether the node is missing, or is a station's name that starts with punctuation, as in "]Leon 0,0".</summary>
    public bool IsMissingOrPunctuation => IsMissing || (Role == Role.StationName && !First.IsWord);

    public bool UsesStation => !IsMissing && Role is Role.Destination or Role.Start or Role.Stop;

    public bool NamesStation => UsesStation || (!IsMissing && Role == Role.StationName);

    public bool IsCoordinate => Role is Role.X or Role.Y;

    public bool IsNumber => IsCoordinate || Role is Role.ScenarioCount or Role.StationCount or Role.RouteCount or Role.Fuel or Role.Value;

    /// <summary>The node's first token; for a missing node, the token that stands where it was expected.</summary>
    public Token First => Line[Index];

    public Token Last => Line[Index + Count - 1];

    public IEnumerable<Token> Tokens => Enumerable.Repeat(First, Count).Select((first, i) => first.Line[first.Index + i]);

    public SourceSpan Span => Line.SpanOf(First.Start, IsMissing ? First.Start : Last.End);

    public string Text => Line.Slice(Span.Start, Span.End).ToString();

    public string Quoted => Wording.Quote(Text);

    /// <summary>The name in normal form C. The words of a split name, such as "New York", are joined.</summary>
    public string Name => Count == 1 ? First.Name : string.Concat(Tokens.Where(token => token.IsWord).Select(word => word.Name));

    /// <summary>The value, or null if the text is not a whole number. A huge value is capped at <see cref="MaxNumber"/>.</summary>
    public long? Number
    {
        get
        {
            if (IsMissing)
            {
                return null;
            }

            var digits = Line.IsPasted ? Pasted.WithoutZeroFraction(Last.Value) : Last.Value;
            long value = 0;
            foreach (char character in digits.Slice(Count == 1 && digits.Length > 1 && digits[0] == '+' ? 1 : 0))
            {
                char digit = Line.IsPasted ? Pasted.ToAscii(character) : character;
                if (digit is < '0' or > '9')
                {
                    return null;
                }

                value = Math.Min(MaxNumber, (value * 10) + digit - '0');
            }

            // A number of two tokens starts with a minus sign.
            return Count == 1 ? value : -value;
        }
    }

    /// <summary>Whether its tokens are of the kinds that its role takes.</summary>
    public bool IsWellFormed =>
        Role != Role.Skipped && (Role == Role.Title || Count == 1 || (Count == 2 && IsCoordinate)) && (!IsNumber || Last.LooksNumeric);

    /// <summary>This node, extended to the end of a later one on the same line.</summary>
    public Node Through(Node last) => this with { Count = last.Index + last.Count - Index };
}
