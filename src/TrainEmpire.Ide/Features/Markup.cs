using TrainEmpire.Diagnostics;

namespace TrainEmpire.Ide.Features;

/// <summary>Writes a hover in Markdown or as plain text. Users' text goes only into code spans and code blocks, where nothing is markup.</summary>
internal sealed class Markup(bool isMarkdown)
{
    public string Strong(string text) => isMarkdown ? $"**{text}**" : text;

    public string Name(string name) => Code(Wording.Shortened(name));

    public string Code(string text)
    {
        text = Wording.Printable(text);
        string fence = FenceFor(text, shortest: 1), padding = fence.Length > 1 ? " " : "";
        return isMarkdown ? fence + padding + text + padding + fence : text;
    }

    /// <summary>A paragraph that keeps its lines. Only control characters are spelled out, as prose needs invisible joiners.</summary>
    public string Verbatim(string text)
    {
        text = string.Concat(text.Select(letter => char.IsControl(letter) && letter is not ('\n' or '\t') ? Wording.Printable($"{letter}") : $"{letter}"));
        string fence = FenceFor(text, shortest: 3);
        return isMarkdown ? $"{fence}text\n{text}\n{fence}" : text;
    }

    /// <summary>The fence has more backticks than the whole text, so nothing in the text can close it.</summary>
    private static string FenceFor(string text, int shortest) => new('`', Math.Max(text.AsSpan().Count('`') + 1, shortest));
}
