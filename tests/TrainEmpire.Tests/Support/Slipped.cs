using System.Text.RegularExpressions;

namespace TrainEmpire.Tests.Support;

/// <summary>Every way to make one slip in a text.</summary>
internal static class Slipped
{
    private static readonly string[] Keys = [" ", ",", "-", "x", "7", ".", "#", "[", "]", "\n"];
    private static readonly string[] Notes = [" ; a note, here", " -- a note", " (the north line)", " /* x */", " // a, b", " note"];

    private static readonly string[] StrayLines =
    [
        "Stations:", "[Routes]", "the north, and more", "// note", "-----", "7", "the north-west", "// high-speed lines",
        "Last changed 2024-03-01", "by me, 2024-03-01", "Madrid Madrid-Toledo Madrid-Soria", "//Soria 5,5 Lugo 1", ">>>>>>> fix-values",
    ];

    public static IEnumerable<string> Anyhow(string text) => InCharacters(text).Concat(InWords(text)).Concat(InLines(text)).Distinct();

    private static IEnumerable<string> InCharacters(string text) => Enumerable.Range(0, text.Length).SelectMany<int, string>(at =>
    [
        text[..at],
        text.Remove(at, 1),
        at == 0 ? text : $"{text[..(at - 1)]}{text[at]}{text[at - 1]}{text[(at + 1)..]}",
        .. Keys.Select(key => text.Insert(at, key)),
        .. Keys.Select(key => text.Remove(at, 1).Insert(at, key)),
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
