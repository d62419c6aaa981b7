using System.Text.RegularExpressions;

namespace TrainEmpire.Tests.Support;

/// <summary>Every way to make one typo in a text.</summary>
internal static class Typos
{
    public const string Coast = "3,1,9\nLeon 0,0 Cadiz 4\nAvila 3,4 Leon 10\nCadiz 3,-2 Avila 2\nLeon Leon-Avila-Cadiz\n";

    public static readonly string[] ValidFiles =
    [
        $"2\n{Example.Text}{Example.Text}",
        $"[Monday]\n{Coast}[Tuesday]\n2,2,5\nNorth 0,5 South 7\nSouth -10,0 North 9\nSouth South-North\nNorth South-North\n",
        "Two days\n1\n3, 1, 12\nLeon  0, 0  Cadiz 40 # hub\nAvila 3, 4  Leon  10\n\nCadiz 3, -2 Avila 25\nleon Leon - Avila - Cadiz",
        "3,2,9\n1 0,0 2 5\n2 0,1 3 10\n3 4,2 1 5\n1 1-2 2-3\n3 3-1\n2,1,4\n10 0,0 20 5\n20 0,1 10 1\n10 10-20\n",
        "1\r\n3;2;7\r\nSão_Luís -1;-1 Köln 5\r\nKöln\t0;1\tS2\t10\r\n  S2 0;2 são_luís 0\r\n"
            + "# routes\r\nKöln Köln–S2 # a\r\nS2 S2-São_Luís\r\n",
        "2,1,4\nLeo\u0301n 0,0 Lugo 5\nLugo 0,1 Leo\u0301n 1\nLeo\u0301n Leo\u0301n-Lugo\n",
    ];

    private static readonly string[] Keys = [" ", ",", "-", "x", "7", ".", "#", "[", "]", "\n"];
    private static readonly string[] Notes = [" ; a note, here", " -- a note", " (the north line)", " /* x */", " // a, b", " note"];

    private static readonly string[] StrayLines =
    [
        "Stations:", "[Routes]", "the north, and more", "// note", "-----", "7", "the north-west", "// high-speed lines",
        "Last changed 2024-03-01", "by me, 2024-03-01", "Madrid Madrid-Toledo Madrid-Soria", "//Soria 5,5 Lugo 1", ">>>>>>> fix-values",
    ];

    public static IEnumerable<string> In(string text) => WithKeys(text, Keys).Concat(InWords(text)).Concat(InLines(text)).Distinct();

    public static IEnumerable<string> WithKeys(string text, string[] keys) => Enumerable.Range(0, text.Length).SelectMany<int, string>(at =>
    [
        text[..at],
        text.Remove(at, 1),
        at == 0 ? text : $"{text[..(at - 1)]}{text[at]}{text[at - 1]}{text[(at + 1)..]}",
        .. keys.Select(key => text.Insert(at, key)),
        .. keys.Select(key => text.Remove(at, 1).Insert(at, key)),
    ]);

    private static IEnumerable<string> InWords(string text) =>
        Regex.Matches(text, @"\w+").Concat(Regex.Matches(text, @"\S+"))
            .SelectMany(word => new[] { "", "foo", $"to {word}", $"{word} {word}" }.Select(typed => Replace(text, word, typed)))
            .Concat(Swaps(text, @"(?<!\S)(?=((\S+)([ \t]+)(\S+)))"));

    private static IEnumerable<string> InLines(string text) =>
        Regex.Matches(text, @"[^\r\n]+")
            .SelectMany(line => StrayLines.Append(line.Value).Select(added => $"{line}\n{added}")
                .Concat(Notes.Select(note => line + note))
                .Append("")
                .Select(typed => Replace(text, line, typed)))
            .Concat(Swaps(text, @"(?m)^(?=(([^\r\n]+)([\r\n]+)([^\r\n]+)))"));

    private static IEnumerable<string> Swaps(string text, string pairs) =>
        Regex.Matches(text, pairs).Select(pair => Replace(text, pair.Groups[1], pair.Result("$4$3$2")));

    private static string Replace(string text, Capture part, string typed) =>
        text.Remove(part.Index, part.Length).Insert(part.Index, typed);
}
