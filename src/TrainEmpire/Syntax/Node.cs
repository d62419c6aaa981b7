using TrainEmpire.Diagnostics;
using TrainEmpire.Text;

namespace TrainEmpire.Syntax;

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
    private const long Saturated = 100_000_000_000_000_000;

    public bool IsMissing => Count == 0;

    /// <summary>Missing, or a station's name that starts with a mark, as in "]Leon 0,0".</summary>
    public bool IsMissingOrPunctuation => IsMissing || (Role == Role.StationName && !First.IsWord);

    public bool UsesStation => !IsMissing && Role is Role.Destination or Role.Start or Role.Stop;

    public bool NamesStation => UsesStation || (!IsMissing && Role == Role.StationName);

    public bool IsCoordinate => Role is Role.X or Role.Y;

    public bool IsNumber => IsCoordinate || Role is Role.ScenarioCount or Role.StationCount or Role.RouteCount or Role.Fuel or Role.Value;

    /// <summary>For a missing node, the token that stands in its place.</summary>
    public Token First => Line[Index];

    public Token Last => Line[Index + Count - 1];

    public IEnumerable<Token> Tokens => Enumerable.Repeat(First, Count).Select((first, i) => first.Line[first.Index + i]);

    public SourceSpan Span => Line.SpanOf(First.Start, IsMissing ? First.Start : Last.End);

    public string Text => Line.Slice(Span.Start, Span.End).ToString();

    public string Quoted => Wording.Quote(Text);

    /// <summary>The name as it is compared. One in pieces is joined.</summary>
    public string Name => Count == 1 ? First.Name : string.Concat(Tokens.Where(token => token.IsWord).Select(word => word.Name));

    /// <summary>Null if it is no whole number. One too large for any limit is held as a lesser one that is too large too.</summary>
    public long? Number
    {
        get
        {
            var digits = IsMissing ? default : Last.Value;
            long value = 0;
            foreach (char digit in digits.Slice(Count == 1 && digits.Length > 1 && digits[0] == '+' ? 1 : 0))
            {
                if (digit is < '0' or > '9')
                {
                    return null;
                }

                value = Math.Min(Saturated, (value * 10) + digit - '0');
            }

            return IsMissing ? null : Count == 1 ? value : -value;
        }
    }

    /// <summary>Whether its tokens are of the kinds that its role takes.</summary>
    public bool IsWellFormed =>
        Role != Role.Skipped && (Role == Role.Title || Count == 1 || (Count == 2 && IsCoordinate)) && (!IsNumber || Last.LooksNumeric);

    public Node Through(Node last) => this with { Count = last.Index + last.Count - Index };
}
