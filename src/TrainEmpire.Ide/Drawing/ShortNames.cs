using System.Globalization;
using TrainEmpire.Diagnostics;

namespace TrainEmpire.Ide.Drawing;

/// <summary>Users' names, made printable and short enough for a map.</summary>
internal static class ShortNames
{
    private const double StationEms = 14;

    // More marks than this on one letter would pile up into the line above.
    private const int LongestLetter = 4;

    // Nothing further than this from a name's ends can be shown.
    private const int Reach = 200;

    /// <summary>Stations that would look alike get their number in the file. No name holds a #, so that sets them apart.</summary>
    public static string[] Of(IEnumerable<Station> stations)
    {
        string[] names = [.. stations.Select(station => Fit(station.Name, StationEms))];
        return [.. names.Select((name, index) => names.Count(other => other == name) > 1 ? $"{name} #{index + 1}" : name)];
    }

    /// <summary>Cuts out the middle, as long names tend to differ at their ends.</summary>
    public static string Fit(string name, double ems)
    {
        string[] letters = [.. Letters(name.Length > 2 * Reach ? name[..Reach] + name[^Reach..] : name)];
        return letters.Sum(WidthOf) <= ems
            ? string.Concat(letters)
            : string.Concat([.. Within(letters, ems * 0.55), "…", .. Within(Enumerable.Reverse(letters), ems * 0.37).Reverse()]);
    }

    private static IEnumerable<string> Letters(string name)
    {
        for (var letters = StringInfo.GetTextElementEnumerator(name); letters.MoveNext();)
        {
            string letter = Wording.Printable(letters.GetTextElement());
            yield return letters.GetTextElement().Length > LongestLetter && !letter.Contains('\\')
                ? string.Concat(letter.EnumerateRunes().Take(LongestLetter))
                : letter;
        }
    }

    private static IEnumerable<string> Within(IEnumerable<string> letters, double ems) =>
        [.. letters.TakeWhile(letter => (ems -= WidthOf(letter)) >= 0)];

    private static double WidthOf(string letter) => TextWidth.InEms(letter, isBold: true);
}
