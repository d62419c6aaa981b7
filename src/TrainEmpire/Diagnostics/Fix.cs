using System.Globalization;
using TrainEmpire.Text;

namespace TrainEmpire.Diagnostics;

/// <summary>The edits that remove a problem.</summary>
internal sealed record Fix(string Title, ValueList<Edit> Edits)
{
    public Fix(string title, Edit edit)
        : this(title, new ValueList<Edit>([edit]))
    {
    }

    /// <summary>
    /// Whether the text has no other reading, so that the fix may be applied unseen. Otherwise it is a guess, which a
    /// person must choose.
    /// </summary>
    public bool IsSafe { get; init; } = true;

    public Fix SafeIf(bool isSafe) => this with { IsSafe = isSafe };

    public static Fix ChangeTo(string text, SourceSpan span) => new($"Change to {Wording.Quote(text)}", new Edit(span, text));

    /// <summary>Encodes the fix as a diagnostic's properties, which is how it gets from the analyzer to the code fix provider.</summary>
    public Dictionary<string, string?> ToProperties() => Edits
        .Select(edit => (Key: FormattableString.Invariant($"{nameof(Edit)} {edit.Start} {edit.Length}"), Value: edit.NewText))
        .Append((Key: nameof(Title), Value: Title))
        .Append((Key: nameof(IsSafe), Value: $"{IsSafe}"))
        .ToDictionary(property => property.Key, string? (property) => property.Value);

    public static Fix? FromProperties(IReadOnlyDictionary<string, string?> properties)
    {
        var edits =
            from property in properties
            let words = property.Key.Split(' ')
            where words.Length == 3 && words[0] == nameof(Edit)
            let numbers = words.Skip(1).Select(word => int.Parse(word, CultureInfo.InvariantCulture))
            select new Edit(numbers.First(), numbers.Last(), property.Value ?? "");
        bool isSafe = properties.TryGetValue(nameof(IsSafe), out string? safe) && safe == bool.TrueString;
        return properties.TryGetValue(nameof(Title), out string? title) && title is not null
            ? new Fix(title, edits.OrderBy(edit => edit.Start).ToValueList()).SafeIf(isSafe)
            : null;
    }
}
