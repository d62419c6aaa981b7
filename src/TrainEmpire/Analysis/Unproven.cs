using TrainEmpire.Diagnostics;
using TrainEmpire.Text;

namespace TrainEmpire.Analysis;

/// <summary>Reports a search that ended at its limit.</summary>
internal static class Unproven
{
    /// <summary>The problem of a solution that is not proven.</summary>
    /// <param name="setting">The name of the setting or option that raises the limit.</param>
    /// <param name="isAccepted">Whether the user does without proof, which makes it a warning.</param>
    public static Problem NotProven(
        this Solution solution, string name, SourceSpan span, long searchLimit, string setting, bool isAccepted = false) =>
        new(
            isAccepted ? Rule.ScoreUnproven : Rule.SearchLimitReached,
            span,
            $"the score of {Wording.Quote(name)} is not proven within {Wording.Count(searchLimit, "step")}: "
            + $"the best found is {solution.Score}, and the upper bound is {solution.Bound}; raise {setting}");
}
