using TrainEmpire.Semantics;
using TrainEmpire.Syntax;

namespace TrainEmpire.Ide.Features;

/// <param name="Detail">The station's line in short; null if that lacks a field.</param>
/// <param name="Replaces">The word at the cursor, or an empty span there.</param>
internal sealed record StationCompletion(string Name, string? Detail, TextSpan Replaces);

/// <summary>Offers a scenario's stations wherever one may be named.</summary>
internal static class Completion
{
    public static StationCompletion[] StationsAt(SyntaxTree tree, int index)
    {
        var line = tree.LineAt(index);
        if (tree.ScenarioAt(index) is not { } scenario || IsInComment(tree.Text, index) || (line is not null && !TakesStation(line, index)))
        {
            return [];
        }

        var typed = (line?.Line.Words ?? []).Select(word => (TextSpan)word.Span)
            .FirstOrDefault(word => word.Start <= index && index <= word.End, new TextSpan(index, index));
        return
        [
            .. from station in new StationTable(scenario).Stations
               where station.Line != line
               select new StationCompletion(station.Name, Outline.DetailOf(station.Line), typed),
        ];
    }

    private static bool IsInComment(string text, int index) =>
        text.AsSpan(0, index).LastIndexOfAny('#', '\r', '\n') is >= 0 and var last && text[last] == '#';

    private static bool TakesStation(LineSyntax line, int index) => line.Kind switch
    {
        // The header does not count a station that is being added, so the parser may have taken its line for something else.
        LineKind.Route or LineKind.Stray when line with { Kind = LineKind.Station } is var added && HasCoordinates(added) =>
            TakesStation(added, index),
        LineKind.Route or LineKind.Stray => true,

        // The parser takes a lone word for a station, but it may as well be the start of a route.
        LineKind.Station when line.Line.Count == 1 => index <= line.Line.Span.End,
        LineKind.Station => line[Role.Y] is { IsMissing: false } y && index > y.Span.End
            && (line[Role.Destination].IsMissing || index <= line[Role.Destination].Span.End),
        _ => false,
    };

    private static bool HasCoordinates(LineSyntax station) =>
        station[Role.X].Number is not null && station.Nodes.Any(node => node is { Role: Role.Comma or Role.Y, IsMissing: false });
}
