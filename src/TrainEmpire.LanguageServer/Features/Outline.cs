using TrainEmpire.Diagnostics;
using TrainEmpire.LanguageServer.Documents;
using TrainEmpire.LanguageServer.Protocol;
using TrainEmpire.Syntax;

namespace TrainEmpire.LanguageServer.Features;

/// <summary>A file's structure: its scenarios, with their stations and routes.</summary>
internal static class Outline
{
    public static DocumentSymbol[] TreeOf(Snapshot snapshot) =>
        [.. snapshot.Tree.Scenarios.Select(scenario => SymbolOf(scenario, snapshot))];

    /// <summary>For a client that takes no tree.</summary>
    public static SymbolInformation[] ListOf(Snapshot snapshot) =>
    [
        .. from scenario in TreeOf(snapshot)
           from symbol in scenario.Children.Prepend(scenario)
           let container = ReferenceEquals(symbol, scenario) ? null : scenario.Name
           select new SymbolInformation(symbol.Name, symbol.Kind, new Location(snapshot.Uri, symbol.Range), container),
    ];

    public static FoldingRange[] FoldsOf(Snapshot snapshot)
    {
        var scenarios = snapshot.Tree.Scenarios.Select(
            scenario => new FoldingRange(scenario.Lines[0].Line.Number - 1, scenario.Lines[^1].Line.Number - 1, Kind: null));
        return [.. scenarios.Concat(CommentBlocks(snapshot)).Where(fold => fold.EndLine > fold.StartLine).OrderBy(fold => fold.StartLine)];
    }

    /// <summary>A station's line in short, such as "0,0 → E (5)"; null if it lacks a field.</summary>
    public static string? DetailOf(LineSyntax station) => station.IsWellFormed
        ? $"{Shown(station[Role.X])},{Shown(station[Role.Y])} → {Shown(station[Role.Destination])} ({Shown(station[Role.Value])})"
        : null;

    private static DocumentSymbol SymbolOf(ScenarioSyntax scenario, Snapshot snapshot)
    {
        var lines = snapshot.Lines;
        var stations = scenario.Stations.Where(line => !line[Role.StationName].IsMissing).Select(line => new DocumentSymbol(
            Shown(line[Role.StationName]),
            DetailOf(line),
            SymbolKind.Variable,
            lines.RangeOf(line.Line.Span),
            lines.RangeOf(line[Role.StationName].Span),
            []));
        var routes = scenario.Routes.Select((line, train) => new DocumentSymbol(
            $"Train {train + 1}",
            line[Role.Start].IsMissing ? null : $"from {Shown(line[Role.Start])}",
            SymbolKind.Method,
            lines.RangeOf(line.Line.Span),
            lines.RangeOf(line.Line.Span),
            []));
        var entry = snapshot.Document.EntryOf(scenario);
        return new DocumentSymbol(
            entry?.Name ?? snapshot.File.Name,
            entry?.Scenario is { } sound
                ? $"{Wording.Count(sound.Stations.Count, "station")}, {Wording.Count(sound.Routes.Count, "route")}, fuel {sound.Fuel}"
                : null,
            SymbolKind.Class,
            lines.RangeOf(scenario.Lines[0].Line.Span.Start, scenario.Lines[^1].Line.Span.End),
            lines.RangeOf(scenario.Lines[0].Line.Span),
            [.. stations, .. routes]);
    }

    /// <summary>Comments on lines that follow each other have the same difference of line and count.</summary>
    private static IEnumerable<FoldingRange> CommentBlocks(Snapshot snapshot) =>
        snapshot.Tree.Lines.SelectMany(line => line.Line.LeadingTrivia).Concat(snapshot.Tree.EndTrivia)
            .Where(trivia => trivia.Kind == TriviaKind.Comment)
            .Select((comment, count) => (snapshot.Lines.PositionOf(comment.Start).Line, Count: count))
            .GroupBy(comment => comment.Line - comment.Count, comment => comment.Line)
            .Select(block => new FoldingRange(block.First(), block.Last(), "comment"));

    private static string Shown(Node node) => Wording.Printable(Wording.Shortened(node.Text));
}
