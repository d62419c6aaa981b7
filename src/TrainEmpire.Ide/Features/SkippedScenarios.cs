using TrainEmpire.Analysis;
using TrainEmpire.Diagnostics;
using TrainEmpire.Ide.Editing;

namespace TrainEmpire.Ide.Features;

/// <summary>Tells the user which scenarios formatting leaves as they are.</summary>
internal static class SkippedScenarios
{
    private const int MaxListed = 5;

    /// <returns>What was skipped and why, such as "the scenario on line 11, which has an error"; null if nothing was.</returns>
    public static string? In(TrainsDocument document)
    {
        int[] lines = [.. document.Tree.Scenarios.Where(scenario => Formatter.Skips(document, scenario)).Select(scenario => scenario.First.Number)];
        return lines switch
        {
            [] => null,
            [var only] => $"the scenario on line {only}, which has an error",
            { Length: <= MaxListed } => $"the scenarios on lines {string.Join(", ", lines[..^1])} and {lines[^1]}, which have errors",
            _ => $"{Wording.Count(lines.Length, "scenario")} that have errors, the first on line {lines[0]}",
        };
    }
}
