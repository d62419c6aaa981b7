using System.Text.RegularExpressions;
using TrainEmpire.Text;

namespace TrainEmpire.Syntax;

/// <summary>The differences between the dialects for pasted text and the plain one.</summary>
internal static class Pasted
{
    private const string ZeroWidth = "\u00AD\u034F\u061C\u180E\u200B\u200C\u200D\u200E\u200F\u202A\u202B\u202C\u202D\u202E"
        + "\u2060\u2061\u2062\u2063\u2064\u2066\u2067\u2068\u2069";

    private const string Commas = ",;，；", Dash = $"[{Lexer.Dashes}]", Gap = $@"\s\uFEFF{Commas}{ZeroWidth}";
    private const string InWord = $@"[^{Gap}\x1A#{Lexer.Dashes}]";
    private const string Number = $@"(?>(?:{Dash} *|\+)?[0-9][^{Gap}()（）]*[{Gap}-[\r\n]]*)";

    private const int MaxLinesSampled = 1_000;

    private static readonly LineKind[] Kinds = [LineKind.Count, LineKind.Name, LineKind.Header, LineKind.Station, LineKind.Route];

    private static readonly Regex QuotedCell = new(
        $"""(?<!{InWord})(?:"[^"\r\n]*(?:""[^"\r\n]*)*"|“[^“”\r\n]*”|'[^'\r\n]*'|‘[^‘’\r\n]*’)(?!{InWord})""");

    private static readonly Regex PairInParentheses = new($@"[(（](?>[{Gap}-[\r\n]]*){Number}{"{1,2}"}[)）]");

    // A comma next to a dash is not matched. Without it, "A-,B-C" would become the chain "A- B-C" and hide the missing station.
    private static readonly Regex Separator = new($@"[，；]|[,;](?<!{InWord}{Dash} *.)(?! *{Dash}(?![0-9]){InWord})|\x1A(?=\s*\z)");

    private static readonly Regex Fence = new(@"(?<![^\r\n])(?>[ \t\uFEFF]*(?:```+|~~~+)[ \t]*[\w.+#-]*[ \t]*)(?![^\r\n])");

    private static readonly Regex FullWidthDigit = new("[０-９]");

    /// <summary>Whether some lines show signs of pasting. Only the first are sampled: this test only spares lexing a file twice.</summary>
    /// <param name="lines">Lines of the plain dialect, from the preamble and the invalid scenarios.</param>
    public static bool IsLikely(IEnumerable<Line> lines) =>
        lines.Take(2).Count(line => line.Shape.CouldBeTitle) == 2
        || lines.Take(MaxLinesSampled).Where(line => line.Span.Length <= Lexer.LongestTypedLine).Any(plain =>
            plain.InDialect(Dialect.Pasted) is not { } pasted
            || !pasted.Words.Select(word => word.Value.ToString()).SequenceEqual(plain.Words.Select(word => word.Text))
            || pasted.Words.Any(word => word.LooksNumeric && WithoutZeroFraction(word.Value).Length < word.Value.Length)
            || Kinds.Any(kind => new LineSyntax(kind, pasted).IsWellFormed && !new LineSyntax(kind, plain).IsWellFormed));

    /// <summary>Whether the lenient dialect would read a text differently from the pasted one.</summary>
    public static bool HasFenceOrFullWidthDigit(string text) =>
        FullWidthDigit.IsMatch(text) || ((text.Contains("```") || text.Contains("~~~")) && Fence.IsMatch(text));

    /// <summary>Whether a text that is valid in the plain dialect is sure to mean the same in the others.</summary>
    public static bool ReadsTheSame(string text) =>
        text.All(one => Unicode.IsLetter(one) || (Unicode.IsNumeral(one) && ToAscii(one) == one) || " ,-\n\r\t[]#_".IndexOf(one) >= 0);

    public static bool IsZeroWidth(char character) => character > '\x7F' && ZeroWidth.IndexOf(character) >= 0;

    /// <summary>
    /// The text for the lexer to scan: what the dialect ignores is replaced with spaces, so every position stays the same.
    /// </summary>
    public static string Normalize(string text, Dialect dialect)
    {
        if (dialect == Dialect.Lenient)
        {
            text = Fence.Replace(text, fence => new string(' ', fence.Length));
            text = FullWidthDigit.Replace(text, digit => $"{ToAscii(digit.Value[0])}");
        }

        // Error recovery lexes thousands of lines, and most have no quote or parenthesis to search for.
        text = text.AsSpan().IndexOfAny("\"“'‘".AsSpan()) < 0 ? text : QuotedCell.Replace(text, Unwrap);
        text = text.AsSpan().IndexOfAny('(', '（') < 0 ? text : PairInParentheses.Replace(text, Unwrap);
        return Separator.Replace(text, " ");
    }

    /// <summary>A word without zero-width characters, and with one quote where a spreadsheet has written two.</summary>
    public static ReadOnlySpan<char> Unescape(ReadOnlySpan<char> word)
    {
        foreach (char character in word)
        {
            if (character == '"' || IsZeroWidth(character))
            {
                return string.Concat(word.ToString().Where(kept => !IsZeroWidth(kept))).Replace("\"\"", "\"").AsSpan();
            }
        }

        return word;
    }

    /// <summary>Turns a full-width digit into its ASCII form, and leaves any other character as it is.</summary>
    public static char ToAscii(char digit) => digit is >= '０' and <= '９' ? (char)(digit - '０' + '0') : digit;

    /// <summary>
    /// Drops the ".0" or ".00" that a spreadsheet puts after a whole number. Exactly three zeros stay, and so are an error,
    /// because "2.000" means two thousand in much of the world.
    /// </summary>
    public static ReadOnlySpan<char> WithoutZeroFraction(ReadOnlySpan<char> number)
    {
        int point = number.IndexOfAny('.', '．'), zeros = number.Length - point - 1;
        bool isWhole = point > 0 && zeros is not (0 or 3) && number.Slice(point + 1).Trim("0０".AsSpan()).IsEmpty;
        return isWhole ? number.Slice(0, point) : number;
    }

    private static string Unwrap(Match wrapped) => $" {wrapped.Value.Substring(1, wrapped.Length - 2)} ";
}
