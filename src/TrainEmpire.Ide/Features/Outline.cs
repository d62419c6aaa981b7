using TrainEmpire.Analysis;
using TrainEmpire.Diagnostics;
using TrainEmpire.Syntax;

namespace TrainEmpire.Ide.Features;

internal enum OutlineKind
{
    Scenario,
    Station,
    Route,
}

/// <param name="Span">All of the item's text.</param>
/// <param name="NameSpan">The part of it to select when the user goes to the item.</param>
internal sealed record OutlineItem(OutlineKind Kind, string Name, string? Detail, TextSpan Span, TextSpan NameSpan, OutlineItem[] Children);

/// <summary>A file's structure: its scenarios, with their stations and routes.</summary>
internal static class Outline
{
    public static OutlineItem[] Of(TrainsDocument document) => [.. document.Tree.Scenarios.Select(scenario => ItemOf(scenario, document))];

    /// <summary>A station's line in short, such as "0,0 → E (5)"; null if it lacks a field.</summary>
    public static string? DetailOf(LineSyntax station) => station.IsWellFormed
        ? $"{Shown(station[Role.X])},{Shown(station[Role.Y])} → {Shown(station[Role.Destination])} ({Shown(station[Role.Value])})"
        : null;

    public static TextSpan SpanOf(ScenarioSyntax scenario) => new(scenario.First.Span.Start, scenario.Lines[^1].Line.Span.End);

    private static OutlineItem ItemOf(ScenarioSyntax scenario, TrainsDocument document)
    {
        var stations =
            from line in scenario.Stations
            let name = line[Role.StationName]
            where !name.IsMissing
            select new OutlineItem(OutlineKind.Station, Shown(name), DetailOf(line), line.Line.Span, name.Span, []);
        var routes = scenario.Routes.Select((line, train) => new OutlineItem(
            OutlineKind.Route,
            $"Train {train + 1}",
            line[Role.Start].IsMissing ? null : $"from {Shown(line[Role.Start])}",
            line.Line.Span,
            line.Line.Span,
            []));
        var entry = document.EntryOf(scenario);
        string? size = entry?.Scenario is { } valid
            ? $"{Wording.Count(valid.Stations.Count, "station")}, {Wording.Count(valid.Routes.Count, "route")}, fuel {valid.Fuel}"
            : null;
        return new OutlineItem(
            OutlineKind.Scenario, entry?.Name ?? document.File.Name, size, SpanOf(scenario), scenario.First.Span, [.. stations, .. routes]);
    }

    private static string Shown(Node node) => Wording.Printable(Wording.Shortened(node.Text));
}
