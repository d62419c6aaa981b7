using System.Globalization;
using TrainEmpire.Text;

namespace TrainEmpire.Diagnostics;

/// <summary>The edits that mend a problem.</summary>
internal sealed record Fix(string Title, ValueList<Edit> Edits)
{
    public Fix(string title, Edit edit)
        : this(title, new ValueList<Edit>([edit]))
    {
    }

    /// <summary>Whether it is the only candidate, so that it may be applied unseen.</summary>
    public bool IsSafe { get; init; } = true;

    public Fix SafeIf(bool isSafe) => this with { IsSafe = isSafe };

    public static Fix ChangeTo(string text, SourceSpan span) => new($"Change to {Wording.Quote(text)}", new Edit(span, text));

    /// <summary>A fix travels from the analyzer to the IDE's light bulb as a diagnostic's properties.</summary>
    public Dictionary<string, string?> ToProperties() => Edits
        .Select(edit => (Key: FormattableString.Invariant($"{nameof(Edit)} {edit.Start} {edit.Length}"), Value: edit.NewText))
        .Append((Key: nameof(Title), Value: Title))
        .ToDictionary(property => property.Key, string? (property) => property.Value);

    public static Fix? FromProperties(IReadOnlyDictionary<string, string?> properties)
    {
        var edits =
            from property in properties
            let words = property.Key.Split(' ')
            where words.Length == 3 && words[0] == nameof(Edit)
            let numbers = words.Skip(1).Select(word => int.Parse(word, CultureInfo.InvariantCulture))
            select new Edit(numbers.First(), numbers.Last(), property.Value ?? "");
        return properties.TryGetValue(nameof(Title), out string? title) && title is not null
            ? new Fix(title, edits.OrderBy(edit => edit.Start).ToValueList())
            : null;
    }
}
