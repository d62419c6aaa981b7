using TrainEmpire.Ide.Features;
using TrainEmpire.LanguageServer.Protocol;
using TrainEmpire.Text;

namespace TrainEmpire.LanguageServer.Documents;

/// <summary>A text with the starts of its lines. It converts between indexes and the protocol's positions.</summary>
internal sealed class TextLines
{
    private readonly List<int> _starts = [0];

    public TextLines(string text)
    {
        Text = text;
        for (int end = EndOfLineAt(0); end < text.Length; end = EndOfLineAt(_starts[^1]))
        {
            _starts.Add(end + (text.AsSpan(end).StartsWith("\r\n") ? 2 : 1));
        }
    }

    public string Text { get; }

    /// <summary>A position past the end of its line, or of the text, stands for that end.</summary>
    public int IndexOf(TextPosition position)
    {
        if (position.Line >= _starts.Count)
        {
            return Text.Length;
        }

        int start = _starts[Math.Max(position.Line, 0)];
        return start + Math.Clamp(position.Character, 0, EndOfLineAt(start) - start);
    }

    public TextPosition PositionOf(int index)
    {
        int found = _starts.BinarySearch(index), line = found < 0 ? ~found - 1 : found;
        return new TextPosition(line, index - _starts[line]);
    }

    /// <summary>A range may end before it starts, as a selection that was made backwards does.</summary>
    public TextSpan SpanOf(TextRange range)
    {
        int start = IndexOf(range.Start), end = IndexOf(range.End);
        return new TextSpan(Math.Min(start, end), Math.Max(start, end));
    }

    public TextRange RangeOf(TextSpan span) => new(PositionOf(span.Start), PositionOf(span.End));

    public TextEdit[] EditsOf(IEnumerable<Edit> edits) =>
        [.. edits.Select(edit => new TextEdit(RangeOf(new TextSpan(edit.Start, edit.End)), edit.NewText))];

    public TextLines With(ContentChange change)
    {
        if (change.Range is not { } range)
        {
            return new TextLines(change.Text);
        }

        var (start, end) = SpanOf(range);
        return new TextLines(string.Concat(Text.AsSpan(0, start), change.Text, Text.AsSpan(end)));
    }

    private int EndOfLineAt(int start) => Text.AsSpan(start).IndexOfAny('\r', '\n') is >= 0 and var length ? start + length : Text.Length;
}
