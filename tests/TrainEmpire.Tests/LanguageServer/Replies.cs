using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace TrainEmpire.Tests.LanguageServer;

/// <summary>The server's replies in a form that a test can spell out.</summary>
internal static class Replies
{
    /// <summary>A range as "line:character-character", with a second line only where it differs.</summary>
    public static string Span(this JsonNode range)
    {
        JsonNode start = range["start"], end = range["end"];
        return $"{start["line"]}:{start["character"]}-{((int)end["line"] == (int)start["line"] ? "" : $"{end["line"]}:")}{end["character"]}";
    }

    public static string Spans(this JsonNode items) => string.Join(' ', items.AsArray().Select(item => item["range"].Span()));

    public static string All(this JsonNode items, string member) => string.Join(' ', items.AsArray().Select(item => item[member]));

    public static string AppliedTo(this JsonNode edits, string text)
    {
        int[] starts = [0, .. Regex.Matches(text, "\r\n|\r|\n").Select(end => end.Index + end.Length)];
        return edits.AsArray().OrderBy(edit => IndexOf(edit["range"]["start"])).Reverse().Aggregate(
            text,
            (sofar, edit) => sofar[..IndexOf(edit["range"]["start"])] + (string)edit["newText"] + sofar[IndexOf(edit["range"]["end"])..]);

        int IndexOf(JsonNode position) => starts[(int)position["line"]] + (int)position["character"];
    }
}

/// <summary>One server for all the tests of a class. Each test opens its own text.</summary>
public sealed class RunningServer : IDisposable
{
    public RunningServer() => Capabilities = Editor.Initialize();

    internal Editor Editor { get; } = new();

    internal JsonNode Capabilities { get; }

    public void Dispose() => Editor.Dispose();
}
