using System.Text;

namespace TrainEmpire.Text;

/// <summary>Replaces a span of a text with new text.</summary>
internal readonly record struct Edit(int Start, int Length, string NewText)
{
    public Edit(SourceSpan span, string newText)
        : this(span.Start, span.Length, newText)
    {
    }

    public int End => Start + Length;

    public static Edit Between(int start, int end, string newText = "") => new(start, end - start, newText);

    /// <summary>The edits may come in any order, but must not overlap.</summary>
    public static string Apply(string text, IEnumerable<Edit> edits)
    {
        var edited = new StringBuilder();
        int copied = 0;
        foreach (var edit in edits.OrderBy(edit => edit.Start))
        {
            edited.Append(text, copied, edit.Start - copied).Append(edit.NewText);
            copied = edit.End;
        }

        return edited.Append(text, copied, text.Length - copied).ToString();
    }
}
