using System.Globalization;
using TrainEmpire.Analysis;
using TrainEmpire.Diagnostics;
using TrainEmpire.Ide.Solving;
using TrainEmpire.Plans;
using TrainEmpire.Semantics;
using TrainEmpire.Syntax;

namespace TrainEmpire.Ide.Features;

/// <param name="Span">The text that the tooltip is about.</param>
internal sealed record Tooltip(TextSpan Span, string[] Paragraphs)
{
    public string Text => string.Join("\n\n", Paragraphs);
}

/// <summary>Describes the header, station or connection under the mouse.</summary>
/// <param name="scenario">Null if it has an error.</param>
/// <param name="outcome">Null while its search runs.</param>
internal sealed class Hovers(Scenario? scenario, Outcome? outcome, Markup markup)
{
    private const int MaxMoves = 100;
    private const int MaxDescriptionLength = 2_000;

    private readonly Playback? _playback = scenario is not null && outcome?.Solution is { } solution ? new(scenario, solution.Plan) : null;

    public static Tooltip? At(TrainsDocument document, int index, Searches searches, Markup markup)
    {
        if (document.Tree.ScenarioAt(index) is not { } syntax || document.Tree.LineAt(index) is not { } line
            || index < line.Line.Span.Start || index > line.Line.Span.End)
        {
            return null;
        }

        var entry = document.EntryOf(syntax);
        var scenario = entry?.Scenario;
        var hovers = new Hovers(scenario, scenario is null ? null : searches.Prefer(scenario), markup);
        if (line.Kind is LineKind.Name or LineKind.Header)
        {
            return new Tooltip(line.Line.Span, [.. hovers.OfHeader(document.NameOf(syntax), entry?.Description ?? "", searches.LimitOf(scenario))]);
        }

        Node[] nodes = [.. line.Nodes];
        int at = Math.Max(Array.FindLastIndex(nodes, node => !node.IsMissing && node.Span.Start <= index), 0);
        var stations = new StationTable(syntax);
        var station = line.Kind == LineKind.Station && !nodes[at].NamesStation ? StationOf(line[Role.StationName]) : StationOf(nodes[at]);

        // The dash of a connection is hard to hit with the mouse, so the names beside it show its length too.
        int[] dashes =
            [.. new[] { at - 1, at, at + 1 }.Where(dash => dash > 0 && dash < nodes.Length - 1 && nodes[dash].Role == Role.Dash)];
        string[] paragraphs =
        [
            .. station is null ? [] : hovers.OfStation(station),
            .. dashes.SelectMany(dash => hovers.OfConnection(StationOf(nodes[dash - 1]), StationOf(nodes[dash + 1]))),
        ];
        var (first, last) = dashes.Contains(at) ? (nodes[at - 1], nodes[at + 1]) : (nodes[at], nodes[at]);
        return paragraphs.Length == 0 ? null : new Tooltip(new TextSpan(first.Span.Start, last.Span.End), paragraphs);

        StationSymbol? StationOf(Node node) => node.NamesStation ? stations.Find(node) : null;
    }

    private IEnumerable<string> OfHeader(string name, string description, long searchLimit)
    {
        string constant = markup.Code(ScenarioNames.ConstantOf(name));
        yield return scenario is null ? $"{constant} has no score: the scenario has an error."
            : outcome?.Failure is { } failure ? $"{constant} has no score: {markup.Code(failure.Message)}"
            : $"{markup.Strong(ScoreLines.ScoreOf(outcome))} · {constant}";
        if (!string.IsNullOrWhiteSpace(description))
        {
            yield return markup.Verbatim(description.Length > MaxDescriptionLength ? $"{description[..MaxDescriptionLength]}…" : description);
        }

        if (outcome?.Solution is { IsProven: false })
        {
            yield return $"The search reached its limit of {Wording.Count(searchLimit, "step")}.";
        }

        if (scenario is not null && _playback is { Moves: var moves, LeftBehind: var left })
        {
            yield return moves.Count == 0 ? "No train moves." : string.Join('\n', moves.Take(MaxMoves).Select(OfMove));
            if (moves.Count > MaxMoves)
            {
                yield return $"The plan goes on for {Wording.Count(moves.Count - MaxMoves, "more move")}.";
            }

            if (left.Count > 0)
            {
                yield return $"Left behind: {string.Join(", ", left.Select(wagon => $"{NameOf(wagon)} ({scenario.Stations[wagon].Value})"))}.";
            }
        }
    }

    private string OfMove(PlayedMove played, int index)
    {
        var move = played.Move;
        return $"{index + 1}. Train {move.Train + 1}: {NameOf(move.From)} → {NameOf(move.To)}"
            + (move.Wagon is { } wagon ? $" with wagon {NameOf(wagon)}" : ", empty")
            + (played.TakenOverFrom is { } giver ? $" from train {giver + 1}" : "")
            + (played.Delivers ? $", {markup.Strong($"+{Wording.Number(played.Points)}")}" : "");
    }

    private IEnumerable<string> OfStation(StationSymbol station)
    {
        var line = station.Line;
        string heading = $"{markup.Strong("Station")} {markup.Name(station.Name)}";
        if (!line.IsWellFormed)
        {
            return [heading];
        }

        string spot = markup.Name($"{line[Role.X].Text},{line[Role.Y].Text}");
        string wagon = $"Its wagon goes to {markup.Name(line[Role.Destination].Text)} and is worth {markup.Name(line[Role.Value].Text)}.";
        return [$"{heading} at {spot}", $"{wagon} {FateOf(station.Index)}".TrimEnd()];
    }

    private string FateOf(int wagon)
    {
        string plan = outcome?.Solution is { IsProven: true } ? "The best plan" : "The best plan found";
        return _playback switch
        {
            null => scenario is not null && outcome is null ? "The search for the best plan is running." : "",
            _ when _playback.AlreadyHome.Contains(wagon) => "It is home from the start.",
            _ when _playback.LeftBehind.Contains(wagon) => $"{plan} leaves it behind.",
            _ => $"{plan} delivers it, in move {_playback.Moves.Index().Last(played => played.Item.Move.Wagon == wagon).Index + 1}.",
        };
    }

    private IEnumerable<string> OfConnection(StationSymbol? from, StationSymbol? to)
    {
        if (scenario is null || from is null || to is null)
        {
            yield break;
        }

        // An irrational length is shown as a square root too, because rounding could make it look equal to the fuel.
        long square = scenario.Stations[from.Index].SquaredDistanceTo(scenario.Stations[to.Index]);
        long root = (long)Math.Round(Math.Sqrt(square));
        string length = root * root == square
            ? Wording.Number(root)
            : $"√{Wording.Number(square)} ≈ {Math.Sqrt(square).ToString("N3", CultureInfo.InvariantCulture)}";
        yield return $"{markup.Strong("Connection")} {markup.Name(from.Name)} – {markup.Name(to.Name)}: length {length}";
    }

    private string NameOf(int station) => markup.Name(scenario?.Stations[station].Name ?? "");
}
