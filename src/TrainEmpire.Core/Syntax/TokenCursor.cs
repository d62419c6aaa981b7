using System.Globalization;
using TrainEmpire.Core.Diagnostics;

namespace TrainEmpire.Core.Syntax;

/// <summary>Walks through the tokens of a line without storing them. A copy is a bookmark, for looking ahead.</summary>
internal struct TokenCursor
{
    private readonly Line _line;
    private readonly IReadOnlyList<string>? _phrases;

    public TokenCursor(Line line, IReadOnlyList<string>? phrases = null)
    {
        (_line, _phrases) = (line, phrases);
        Next = Scan(line.Start);
    }

    public Token Next { get; private set; }

    /// <summary>The token that was taken last.</summary>
    public Token Previous { get; private set; }

    /// <summary>Where to report that the next token is wrong. At the end of the line, that is the last token.</summary>
    public readonly Place FaultPlace => Next.IsEnd ? Previous.Place : Next.Place;

    /// <summary>A cursor at the same token that takes each phrase for one word, whatever spaces and marks it holds.</summary>
    public readonly TokenCursor With(IReadOnlyList<string> phrases)
    {
        var cursor = new TokenCursor(_line, phrases) { Previous = Previous };
        cursor.Next = cursor.Scan(Next.Place.Start);
        return cursor;
    }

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

    public static bool IsPartOfWord(char character) => KindOf(character) == TokenKind.Word && !IsSpace(character);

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
        while (kind == TokenKind.Word && WordGoesOnAt(end))
        {
            end++;
        }

        for (int i = 0; kind == TokenKind.Word && i < _phrases?.Count; i++)
        {
            bool isHere = source.AsSpan(start, _line.End - start).StartsWith(_phrases[i].AsSpan(), StringComparison.OrdinalIgnoreCase);
            end = isHere && !WordGoesOnAt(start + _phrases[i].Length) ? Math.Max(end, start + _phrases[i].Length) : end;
        }

        return new Token(kind, new Place(start, end - start, _line.Number, start - _line.Start + 1), source);
    }

    private readonly bool WordGoesOnAt(int index) => index < _line.End && IsPartOfWord(_line.Source[index]);
}
