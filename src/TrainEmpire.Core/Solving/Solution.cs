using TrainEmpire.Core.Diagnostics;
using TrainEmpire.Core.Model;

namespace TrainEmpire.Core.Solving;

/// <summary>The best plan found, what it scores, and a score that no plan can beat.</summary>
internal sealed record Solution(int Best, int Bound, ValueList<Move> Plan, long Steps)
{
    public bool IsProven => Best == Bound;

    /// <summary>The error for a solution that is not proven.</summary>
    /// <param name="setting">What the user can raise.</param>
    public Problem NotProven(string name, Place place, long searchLimit, string setting) =>
        new(
            Rule.SearchLimitReached,
            place,
            $"the score of {Wording.Quote(name)} is not proven within {Wording.Count(searchLimit, "step")}: "
            + $"the best found is {Best}, and the upper bound is {Bound}; raise {setting}");
}
