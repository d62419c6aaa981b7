using TrainEmpire.Analysis;
using TrainEmpire.Text;

namespace TrainEmpire.Ide.Features;

/// <summary>A place where a station is named.</summary>
internal readonly record struct Mention(SourceSpan Span, bool IsDeclaration);

/// <summary>Leads from a station's name to its declaration and its uses, within its scenario.</summary>
internal static class Navigation
{
    /// <returns>The mentions in the order of the text; none if no station is named at the index.</returns>
    public static Mention[] MentionsAt(TrainsDocument document, int index) => document.StationAt(index) is { } station
        ? [.. station.Uses.Append(station.Declaration).OrderBy(span => span.Start).Select(span => new Mention(span, span == station.Declaration))]
        : [];
}
