using TrainEmpire.Model;

namespace TrainEmpire.Syntax;

/// <summary>Cuts a text into lines of tokens. It lists the spaces and dashes itself, because runtimes disagree on them.</summary>
/// <param name="Offset">Where in the file the source starts.</param>
internal sealed record Lexer(string Source, Dialect Dialect, int Offset = 0)
{
    /// <summary>More lines than any file within the limits has. Lexing stops there, so that a longer file is refused at once.</summary>
    public const int MaxLines = (Limits.Scenarios + 2) * (2 + Limits.Stations + Limits.Routes);

    /// <summary>A longer line is read, but error recovery does not search it.</summary>
    public const int LongestTypedLine = 100_000;

    public const string Dashes = "\u058A\u05BE\u1400\u1806\u2010\u2011\u2012\u2013\u2014\u2015\u2212\u2E17\u2E1A"
        + "\u2E3A\u2E3B\u2E40\u2E5D\u301C\u3030\u30A0\uFE31\uFE32\uFE58\uFE63\uFF0D-";

    public static bool IsName(string text) => text.Length > 0 && text.All(IsPartOfWord);

    public static bool IsPartOfWord(char character) => KindOf(character) == TokenKind.Word && !IsSpace(character);

    // A byte-order mark counts as a space, because concatenated files have one in the middle.
    public static bool IsSpace(char character) => character is ' ' or (>= '\t' and <= '\r')
        || (character > '\x7F' && character is '\x85' or '\xA0' or '\u1680' or (>= '\u2000' and <= '\u200A')
            or '\u2028' or '\u2029' or '\u202F' or '\u205F' or '\u3000' or '\uFEFF');

    /// <summary>The lines that hold more than trivia.</summary>
    public List<Line> Lines(int number = 1, CancellationToken cancellation = default)
    {
        string text = Dialect == Dialect.Plain ? Source : Pasted.Normalize(Source, Dialect);
        List<Line> lines = [];
        for (int start = 0, endAbove = 0; start < text.Length && lines.Count <= MaxLines; number++)
        {
            cancellation.ThrowIfCancellationRequested();
            int length = text.AsSpan(start).IndexOfAny('\r', '\n'), end = length < 0 ? text.Length : start + length;
            if (FindTokens(text, start, end, null) is > 0 and var count)
            {
                var tokens = new Lexeme[count];
                FindTokens(text, start, end, tokens);
                lines.Add(new Line(this, tokens, Offset + endAbove, Offset + start, Offset + end, number));
                endAbove = end;
            }

            start = end + (text.AsSpan(end).StartsWith("\r\n".AsSpan()) ? 2 : 1);
        }

        return lines;
    }

    private static TokenKind KindOf(char character) => character switch
    {
        ',' or ';' => TokenKind.Comma,
        '-' => TokenKind.Dash,
        '[' => TokenKind.OpenBracket,
        ']' => TokenKind.CloseBracket,
        '#' => TokenKind.EndOfLine,
        >= '\u058A' when Dashes.IndexOf(character) >= 0 => TokenKind.Dash,
        _ => TokenKind.Word,
    };

    /// <summary>
    /// Returns the number of tokens, and stores them if an array is given. Counting first lets a huge line have an
    /// array of the exact size, where a growing list would take three times the memory.
    /// </summary>
    private int FindTokens(string text, int at, int end, Lexeme[]? tokens)
    {
        int count = 0;
        while (at < end && text[at] != '#')
        {
            int start = at++;
            if (IsSpace(text[start]) || (Dialect != Dialect.Plain && Pasted.IsZeroWidth(text[start])))
            {
                continue;
            }

            var kind = KindOf(text[start]);
            while (kind == TokenKind.Word && at < end && IsPartOfWord(text[at]))
            {
                at++;
            }

            tokens?[count] = new Lexeme(Offset + start, Offset + at, kind, text[start] is (>= '0' and <= '9') or '+');
            count++;
        }

        return count;
    }
}
