using System.Globalization;

namespace TrainEmpire.Core.Diagnostics;

/// <summary>An edit that mends a problem: a stretch of the text gives way to the replacement.</summary>
internal sealed record Fix(string Title, int Start, int Length, string Replacement)
{
    public Fix(string title, Place place, string replacement)
        : this(title, place.Start, place.Length, replacement)
    {
    }

    public static Fix ChangeTo(string text, Place place) => new($"Change to {Wording.Quote(text)}", place, text);

    /// <summary>A fix travels from the analyzer to the IDE's light bulb as a diagnostic's properties.</summary>
    public Dictionary<string, string?> ToProperties() => new()
    {
        [nameof(Title)] = Title,
        [nameof(Start)] = Start.ToString(CultureInfo.InvariantCulture),
        [nameof(Length)] = Length.ToString(CultureInfo.InvariantCulture),
        [nameof(Replacement)] = Replacement,
    };

    public static Fix? FromProperties(IReadOnlyDictionary<string, string?> properties) =>
        properties.TryGetValue(nameof(Title), out string? title) && title is not null
            ? new Fix(
                title,
                Convert.ToInt32(properties[nameof(Start)], CultureInfo.InvariantCulture),
                Convert.ToInt32(properties[nameof(Length)], CultureInfo.InvariantCulture),
                properties[nameof(Replacement)] ?? "")
            : null;
}
