using TrainEmpire.LanguageServer.Documents;
using TrainEmpire.LanguageServer.Protocol;
using TrainEmpire.Semantics;
using TrainEmpire.Text;

namespace TrainEmpire.LanguageServer.Features;

/// <summary>The ways between a station's declaration and its uses.</summary>
internal static class Navigation
{
    public static Location[]? DefinitionAt(Snapshot snapshot, int index) =>
        snapshot.Document.StationAt(index) is { } station ? [snapshot.LocationOf(station.Declaration)] : null;

    public static Location[]? ReferencesAt(Snapshot snapshot, int index, bool withDeclaration) =>
        snapshot.Document.StationAt(index) is { } station
            ? [.. (withDeclaration ? Mentions(station) : station.Uses).Select(snapshot.LocationOf)]
            : null;

    /// <summary>Null would make VS Code highlight words that only look the same.</summary>
    public static DocumentHighlight[] HighlightsAt(Snapshot snapshot, int index) => snapshot.Document.StationAt(index) is { } station
        ? [.. Mentions(station).Select(span => new DocumentHighlight(
            snapshot.Lines.RangeOf(span),
            span == station.Declaration ? HighlightKind.Write : HighlightKind.Read))]
        : [];

    public static IEnumerable<SourceSpan> Mentions(StationSymbol station) =>
        station.Uses.Append(station.Declaration).OrderBy(span => span.Start);
}
