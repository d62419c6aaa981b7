using System.Globalization;
using TrainEmpire.Core.Diagnostics;

namespace TrainEmpire.Core.Syntax;

/// <summary>Walks through the tokens of a line without storing them. A copy is a bookmark, for looking ahead.</summary>
internal struct TokenCursor
{
    private readonly Line _line;

    public TokenCursor(Line line)
    {
        _line = line;
        Next = Scan(line.Start);
    }

    public Token Next { get; private set; }

    /// <summary>The token that was taken last.</summary>
    public Token Previous { get; private set; }

    /// <summary>Where to report that the next token is wrong. At the end of the line, that is the last token.</summary>
    public readonly Place FaultPlace => Next.IsEnd ? Previous.Place : Next.Place;

    public Token Take()
    {
        if (Next.IsEnd)
        {
            return Next;
        }

        (Previous, Next) = (Next, Scan(Next.Place.End));
        return Previous;
    }

    public bool TryTake(TokenKind kind) => Next.Kind == kind && !Take().IsEnd;

    /// <summary>Takes all that is left of the line, as one token.</summary>
    public Token TakeRest()
    {
        var first = Next;
        while (!Next.IsEnd)
        {
            Take();
        }

        return first.IsEnd ? first : first.Through(Previous);
    }

    // A byte-order mark stands inside a file that was joined from several.
    private static bool IsSpace(char character) => char.IsWhiteSpace(character) || character == '\uFEFF';

    private static TokenKind KindOf(char character) => character switch
    {
        ',' or ';' => TokenKind.Comma,
        '-' or '\u2212' => TokenKind.Dash,
        '[' => TokenKind.OpenBracket,
        ']' => TokenKind.CloseBracket,
        '#' => TokenKind.EndOfLine,
        > '\x7F' when char.GetUnicodeCategory(character) == UnicodeCategory.DashPunctuation => TokenKind.Dash,
        _ => TokenKind.Word,
    };

    private readonly Token Scan(int start)
    {
        string source = _line.Source;
        while (start < _line.End && IsSpace(source[start]))
        {
            start++;
        }

        var kind = start < _line.End ? KindOf(source[start]) : TokenKind.EndOfLine;
        int end = kind == TokenKind.EndOfLine ? start : start + 1;
        while (kind == TokenKind.Word && end < _line.End && KindOf(source[end]) == TokenKind.Word && !IsSpace(source[end]))
        {
            end++;
        }

        return new Token(kind, new Place(start, end - start, _line.Number, start - _line.Start + 1), source);
    }
}
