using TrainEmpire.LanguageServer.Documents;
using TrainEmpire.LanguageServer.Protocol;
using TrainEmpire.Semantics;
using TrainEmpire.Syntax;

namespace TrainEmpire.LanguageServer.Features;

/// <summary>Offers a scenario's stations wherever one may be named.</summary>
internal static class Completion
{
    public static CompletionItem[] At(Snapshot snapshot, int index)
    {
        var line = snapshot.Tree.LineAt(index);
        if (snapshot.Tree.ScenarioAt(index) is not { } scenario || IsInComment(snapshot, index)
            || (line is not null && !TakesStation(line, index)))
        {
            return [];
        }

        var typed = line?.Nodes.SelectMany(node => node.Tokens)
            .Where(token => token.Kind == TokenKind.Word && token.Span.Start <= index && index <= token.Span.End)
            .Select(token => snapshot.Lines.RangeOf(token.Span));
        var range = typed?.FirstOrDefault() ?? snapshot.Lines.RangeOf(index, index);
        return
        [
            .. from station in new StationTable(scenario).Stations
               where station.Line != line
               select new CompletionItem(
                   station.Name,
                   CompletionItemKind.Variable,
                   Outline.DetailOf(station.Line),
                   new TextEdit(range, station.Name)),
        ];
    }

    private static bool IsInComment(Snapshot snapshot, int index)
    {
        int start = index - snapshot.Lines.PositionOf(index).Character;
        return snapshot.Tree.Text.AsSpan(start..index).Contains('#');
    }

    private static bool TakesStation(LineSyntax line, int index) => line.Kind switch
    {
        // A station that is being added is one more than the header counts.
        LineKind.Route or LineKind.Stray when line with { Kind = LineKind.Station } is var added && HasCoordinates(added) =>
            TakesStation(added, index),
        LineKind.Route or LineKind.Stray => true,

        // A lone word may as well be the start of a route.
        LineKind.Station when line.Line.Count == 1 => index <= line.Line.Span.End,
        LineKind.Station => line[Role.Y] is { IsMissing: false } y && index > y.Span.End
            && (line[Role.Destination].IsMissing || index <= line[Role.Destination].Span.End),
        _ => false,
    };

    private static bool HasCoordinates(LineSyntax station) =>
        station[Role.X].Number is not null && station.Nodes.Any(node => node is { Role: Role.Comma or Role.Y, IsMissing: false });
}
