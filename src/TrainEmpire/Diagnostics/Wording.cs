using System.Globalization;
using System.Text;

namespace TrainEmpire.Diagnostics;

/// <summary>Puts numbers and users' text into sentences, the same way in every culture.</summary>
internal static class Wording
{
    private const int LongestQuote = 60;

    public static string Number(long number) => number.ToString("N0", CultureInfo.InvariantCulture);

    public static string Count(long number, string noun) => $"{Number(number)} {noun}{(number == 1 ? "" : "s")}";

    /// <summary>Joins items as in "a, b and c".</summary>
    public static string List(string[] items) =>
        items.Length < 2 ? string.Concat(items) : $"{string.Join(", ", items, 0, items.Length - 1)} and {items[items.Length - 1]}";

    public static string Quote(string text) => $"'{Printable(Shortened(text))}'";

    public static string Shortened(string text) =>
        text.Length <= LongestQuote
            ? text
            : text.Substring(0, char.IsLowSurrogate(text[LongestQuote]) ? LongestQuote - 1 : LongestQuote) + "...";

    /// <summary>Spells out the characters that are invisible, that steer a terminal, or that XML forbids.</summary>
    public static string Printable(string text)
    {
        var printable = new StringBuilder(text.Length);
        for (int i = 0; i < text.Length; i++)
        {
            if (char.IsSurrogatePair(text, i))
            {
                printable.Append(text[i]).Append(text[++i]);
            }
            else if (IsUnprintable(text[i]))
            {
                printable.Append("\\u").Append(((int)text[i]).ToString("X4", CultureInfo.InvariantCulture));
            }
            else
            {
                printable.Append(text[i]);
            }
        }

        return printable.ToString();
    }

    private static bool IsUnprintable(char character) =>
        character >= '\uFFFE' || char.GetUnicodeCategory(character)
            is UnicodeCategory.Control or UnicodeCategory.Format or UnicodeCategory.Surrogate
            or UnicodeCategory.LineSeparator or UnicodeCategory.ParagraphSeparator;
}
