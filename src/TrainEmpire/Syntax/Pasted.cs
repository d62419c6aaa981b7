using System.Text.RegularExpressions;
using TrainEmpire.Text;

namespace TrainEmpire.Syntax;

internal enum Dialect
{
    Plain,

    /// <summary>As spreadsheets and chats leave a file. Some of their punctuation is legal in plain names, so this comes second.</summary>
    Pasted,
}

/// <summary>What is trivia in a pasted file and not in a plain one.</summary>
internal static class Pasted
{
    private const string ZeroWidth = "\u00AD\u034F\u061C\u180E\u200B\u200C\u200D\u200E\u200F\u202A\u202B\u202C\u202D\u202E"
        + "\u2060\u2061\u2062\u2063\u2064\u2066\u2067\u2068\u2069";

    private const string Commas = ",;，；", Dash = $"[{Lexer.Dashes}]", Gap = $@"\s\uFEFF{Commas}{ZeroWidth}";
    private const string InWord = $@"[^{Gap}\x1A#{Lexer.Dashes}]";
    private const string Number = $@"(?>(?:{Dash} *|\+)?[0-9][^{Gap}()（）]*[{Gap}-[\r\n]]*)";

    private const int MaxLinesSampled = 1_000;

    private static readonly LineKind[] Kinds = [LineKind.Count, LineKind.Name, LineKind.Header, LineKind.Station, LineKind.Route];

    private static readonly Regex Cell = new(
        $"""(?<!{InWord})(?:"[^"\r\n]*(?:""[^"\r\n]*)*"|“[^“”\r\n]*”|'[^'\r\n]*'|‘[^‘’\r\n]*’)(?!{InWord})""");

    private static readonly Regex Pair = new($@"[(（](?>[{Gap}-[\r\n]]*){Number}{"{1,2}"}[)）]");

    // The comma in "A-,B-C" stays, or the cell that lacks a station would borrow its neighbour's.
    private static readonly Regex Separator = new($@"[，；]|[,;](?<!{InWord}{Dash} *.)(?! *{Dash}(?![0-9]){InWord})|\x1A(?=\s*\z)");

    /// <summary>Whether any of a file's first plain lines that are in doubt would read better as pasted.</summary>
    public static bool IsLikely(IEnumerable<Line> lines) =>
        lines.Take(2).Count(line => line.Shape.CouldBeTitle) == 2
        || lines.Take(MaxLinesSampled).Where(line => line.Span.Length <= Lexer.LongestTypedLine).Any(plain =>
            plain.InDialect(Dialect.Pasted) is not { } pasted
            || !pasted.Words.Select(word => word.Value.ToString()).SequenceEqual(plain.Words.Select(word => word.Text))
            || Kinds.Any(kind => new LineSyntax(kind, pasted).IsWellFormed && !new LineSyntax(kind, plain).IsWellFormed));

    /// <summary>Whether a text that is sound when read plainly is sure to mean the same as pasted.</summary>
    public static bool ReadsTheSame(string sound) =>
        sound.All(one => Unicode.IsLetter(one) || Unicode.IsNumeral(one) || " ,-\n\r\t[]#_".IndexOf(one) >= 0);

    public static bool IsZeroWidth(char character) => character > '\x7F' && ZeroWidth.IndexOf(character) >= 0;

    /// <summary>The text with a space for each mark that only separates or encloses.</summary>
    public static string WithoutPunctuation(string text) => Separator.Replace(Pair.Replace(Cell.Replace(text, Unwrapped), Unwrapped), " ");

    /// <summary>A word without zero-width characters, and with one quote where a spreadsheet has written two.</summary>
    public static ReadOnlySpan<char> Cleaned(ReadOnlySpan<char> word)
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

    private static string Unwrapped(Match wrapped) => $" {wrapped.Value.Substring(1, wrapped.Length - 2)} ";
}
