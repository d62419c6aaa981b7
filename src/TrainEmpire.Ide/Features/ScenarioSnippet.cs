using System.Globalization;
using TrainEmpire.Analysis;
using TrainEmpire.Syntax;
using TrainEmpire.Text;

namespace TrainEmpire.Ide.Features;

/// <summary>A small scenario to start from. Inserting it adds no problem to the file.</summary>
/// <param name="Name">A scenario name that the file does not use yet.</param>
/// <param name="Replaces">The part of the keyword that is typed, or an empty span at the cursor.</param>
/// <param name="CountEdit">Raises the file's count of scenarios; null if it has none, or if that leaves room for one more.</param>
internal sealed record ScenarioSnippet(string Name, TextSpan Replaces, Edit? CountEdit, string LineEnd)
{
    public const string Keyword = "scenario";

    /// <summary>Editors accept an offer on Enter or Tab, and fewer letters may be a station's name or a title.</summary>
    private const int MinTypedLetters = 3;

    /// <summary>The text with tab stops, in TextMate's snippet syntax.</summary>
    public string Template => TextWith($"${{1:{Name}}}", "${2:10}", ("${3:A}", "$3"), ("${4:B}", "$4"), ("${5:C}", "$5")) + "$0";

    public string PlainText => TextWith(Name, "10", ("A", "A"), ("B", "B"), ("C", "C"));

    /// <summary>The snippet, if a scenario can begin on the cursor's line, and that line is blank or holds the start of the keyword.</summary>
    public static ScenarioSnippet? At(TrainsDocument document, int index)
    {
        var tree = document.Tree;
        if (KeywordAt(tree.Text, index) is not { } typed || typed.End - typed.Start is > 0 and < MinTypedLetters || !CanBeginAt(tree, typed))
        {
            return null;
        }

        int scenarios = tree.Scenarios.Count(scenario => scenario.Header is { } header && header.Line.Span.Start != typed.Start);
        var countEdit = tree.Preamble.FirstOrDefault(line => line.Kind == LineKind.Count)?[Role.ScenarioCount] is { } count && count.Number == scenarios
            ? new Edit(count.Span, (scenarios + 1).ToString(CultureInfo.InvariantCulture))
            : (Edit?)null;
        return new ScenarioSnippet(UnusedName(document, scenarios + 1), typed, countEdit, LineEndOf(tree.Text));
    }

    /// <summary>Whether the next letter may bring the snippet or take it away, so that an editor must ask again.</summary>
    public static bool DependsOnNextLetter(string text, int index) => KeywordAt(text, index) is not null;

    /// <returns>Null if the cursor's line holds anything but spaces and, in front of the cursor, the start of the keyword.</returns>
    private static TextSpan? KeywordAt(string text, int index)
    {
        var before = text.AsSpan(0, index);
        var after = text.AsSpan(index).TrimStart(" \t");
        var typed = before[(before.LastIndexOfAny('\r', '\n') + 1)..].TrimStart(" \t");
        return after is [] or ['\r' or '\n', ..] && Keyword.AsSpan().StartsWith(typed) ? new TextSpan(index - typed.Length, index) : null;
    }

    private static bool CanBeginAt(SyntaxTree tree, TextSpan typed)
    {
        var below = tree.Lines.FirstOrDefault(line => line.Line.Start > typed.End);
        var above = tree.Scenarios.LastOrDefault(scenario => scenario.First.End < typed.Start);
        return below is null or { Kind: LineKind.Name or LineKind.Header } && (above is null || IsCompleteAbove(above, typed.Start));
    }

    private static bool IsCompleteAbove(ScenarioSyntax scenario, int index)
    {
        LineSyntax[] body = [.. scenario.Body.Where(line => line.Line.End < index)];
        return ScenarioBody.CountsIn(scenario.Header) is ({ } stations, { } routes)
            ? scenario.Header?.Line.End < index && body.Length >= stations + routes
            : body is [.., { Kind: LineKind.Route }];
    }

    private static string UnusedName(TrainsDocument document, int firstNumber)
    {
        HashSet<string?> used = [document.File.Name, .. document.File.Scenarios.Select(entry => entry.Name)];
        return Enumerable.InfiniteSequence(firstNumber, 1).Select(number => $"Level{number}").First(name => !used.Contains(name));
    }

    private static string LineEndOf(string text) => text.AsSpan().IndexOfAny('\r', '\n') is >= 0 and var first && text[first] == '\r'
        ? text.AsSpan(first).StartsWith("\r\n") ? "\r\n" : "\r"
        : "\n";

    /// <summary>A template writes a station's first mention as a tab stop, and each later one as a mirror of that.</summary>
    private string TextWith(string name, string fuel, (string First, string Later) a, (string First, string Later) b, (string First, string Later) c) =>
        $"""
        [{name}]
        3,1,{fuel}      # stations, routes, fuel
        {a.First} 0,0 {b.First} 5   # name, x,y, its wagon's destination and value
        {b.Later} 3,0 {c.First} 10
        {c.Later} 0,1 {a.Later} 20
        {a.Later} {c.Later}-{a.Later}-{b.Later}     # where a train starts, and its connections

        """.ReplaceLineEndings(LineEnd);
}
