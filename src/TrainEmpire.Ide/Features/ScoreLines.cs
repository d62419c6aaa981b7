using TrainEmpire.Analysis;
using TrainEmpire.Diagnostics;
using TrainEmpire.Ide.Solving;
using TrainEmpire.Text;

namespace TrainEmpire.Ide.Features;

/// <param name="Span">The scenario's first line.</param>
internal sealed record ScoreLine(SourceSpan Span, string Text);

/// <summary>The score that is shown above each scenario. A scenario with an error gets a line too, or the text would jump during typing.</summary>
internal static class ScoreLines
{
    public static ScoreLine[] Of(TrainsDocument document, Searches searches) =>
    [
        .. from entry in document.File.Scenarios
           let score = entry.Scenario is null ? "No score: it has an error" : ScoreOf(searches.Find(entry.Scenario))
           select new ScoreLine(entry.Span, $"{score} · {ScenarioNames.ConstantOf(document.File.FullNameOf(entry))}"),
    ];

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
