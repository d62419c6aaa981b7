using System.Text.Json.Nodes;
using TrainEmpire.Analysis;
using TrainEmpire.Diagnostics;
using TrainEmpire.LanguageServer.Documents;
using TrainEmpire.LanguageServer.Protocol;

namespace TrainEmpire.LanguageServer.Features;

/// <summary>The line above each scenario. One with an error keeps its lens, or the text would jump while it is typed.</summary>
internal static class Lenses
{
    public static CodeLens[] Of(Snapshot snapshot, Searches searches, string? command) =>
    [
        .. from entry in snapshot.File.Scenarios
           let score = entry.Scenario is null ? "No score: it has an error" : ScoreOf(searches.Find(entry.Scenario))
           let range = snapshot.Lines.RangeOf(entry.Span)
           let arguments = command is null ? null : new JsonArray(snapshot.Uri, range.Start.Line)
           select new CodeLens(
               range, new ClientCommand($"{score} · {ConstantOf(snapshot.File.FullNameOf(entry))}", command ?? "", arguments)),
    ];

    public static string ConstantOf(string name) => $"Scenarios.Score.{name}";

    /// <param name="outcome">Null while the search runs.</param>
    public static string ScoreOf(Outcome? outcome) => outcome switch
    {
        null => "Searching…",
        { Solution: { IsProven: true } solution } => $"Score {Wording.Number(solution.Score)}",
        { Solution: { } solution } =>
            $"Not proven: best found {Wording.Number(solution.Score)}, upper bound {Wording.Number(solution.Bound)}",
        _ => $"No score: {outcome.Failure?.Message}",
    };
}
