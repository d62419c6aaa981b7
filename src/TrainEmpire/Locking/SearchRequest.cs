using TrainEmpire.Text;

namespace TrainEmpire.Locking;

/// <summary>A scenario whose score is wanted, and how it would be searched.</summary>
/// <param name="Span">Where problems with the scenario's result are reported.</param>
internal sealed record SearchRequest(string Name, SourceSpan Span, Scenario Scenario, long SearchLimit, bool AllowsUnproven)
{
    /// <summary>The command that saves the result of this search.</summary>
    public string LockCommand =>
        "train-empire lock"
        + (SearchLimit == Solver.DefaultSearchLimit ? "" : FormattableString.Invariant($" --search-limit {SearchLimit}"))
        + (AllowsUnproven ? " --allow-unproven" : "");
}
