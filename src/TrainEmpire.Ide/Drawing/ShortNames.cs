using System.Globalization;
using TrainEmpire.Diagnostics;

namespace TrainEmpire.Ide.Drawing;

/// <summary>Users' names, made printable and short enough for a map.</summary>
internal static class ShortNames
{
    private const double StationEms = 14;

    // A letter with more combining marks than this would reach into the line above, so the rest are dropped.
    private const int MostRunesPerLetter = 4;

    // Only this many characters at each end of a name are measured. More could never fit, and a name may be megabytes long.
    private const int ShownEndLength = 200;

    /// <summary>Shortens the stations' names. Any that become equal get a suffix such as "#3", which no real name can contain.</summary>
    public static string[] Of(IEnumerable<Station> stations)
    {
        string[] names = [.. stations.Select(station => Fit(station.Name, StationEms))];
        return [.. names.Select((name, index) => names.Count(other => other == name) > 1 ? $"{name} #{index + 1}" : name)];
    }

    /// <summary>Shortens a name to a width by cutting out its middle, because long names tend to differ at their ends.</summary>
    public static string Fit(string name, double ems)
    {
        string[] letters = [.. Letters(name.Length > 2 * ShownEndLength ? name[..ShownEndLength] + name[^ShownEndLength..] : name)];
        return letters.Sum(WidthOf) <= ems
            ? string.Concat(letters)
            : string.Concat([.. TakeWidth(letters, ems * 0.55), "…", .. TakeWidth(Enumerable.Reverse(letters), ems * 0.37).Reverse()]);
    }

    private static IEnumerable<string> Letters(string name)
    {
        for (var letters = StringInfo.GetTextElementEnumerator(name); letters.MoveNext();)
        {
            string letter = Wording.Printable(letters.GetTextElement());
            yield return letters.GetTextElement().Length > MostRunesPerLetter && !letter.Contains('\\')
                ? string.Concat(letter.EnumerateRunes().Take(MostRunesPerLetter))
                : letter;
        }
    }

    private static IEnumerable<string> TakeWidth(IEnumerable<string> letters, double ems) =>
        [.. letters.TakeWhile(letter => (ems -= WidthOf(letter)) >= 0)];

    private static double WidthOf(string letter) => TextWidth.InEms(letter, isBold: true);
}
