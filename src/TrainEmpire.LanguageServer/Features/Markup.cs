using TrainEmpire.Diagnostics;
using TrainEmpire.LanguageServer.Protocol;

namespace TrainEmpire.LanguageServer.Features;

/// <summary>Writes a hover in Markdown or as plain text. Users' text goes only into code spans, where nothing is markup.</summary>
internal sealed class Markup(bool isMarkdown)
{
    public string Strong(string text) => isMarkdown ? $"**{text}**" : text;

    public string Name(string name) => Code(Wording.Shortened(name));

    public string Code(string text)
    {
        text = Wording.Printable(text);
        string fence = new('`', text.AsSpan().Count('`') + 1), padding = fence.Length > 1 ? " " : "";
        return isMarkdown ? fence + padding + text + padding + fence : text;
    }

    public MarkupContent Of(IEnumerable<string> paragraphs) => new(isMarkdown ? "markdown" : "plaintext", string.Join("\n\n", paragraphs));
}
