using TrainEmpire.Diagnostics;
using TrainEmpire.Syntax;

namespace TrainEmpire.Repair;

/// <summary>One mistake that has caused several errors.</summary>
/// <param name="Error">The error to report in their place; null if the cause only patches lines.</param>
internal sealed record RootCause(Problem? Error)
{
    /// <summary>The problems that follow from this mistake, and so are not reported.</summary>
    public IEnumerable<Problem> Explains { get; init; } = [];

    /// <summary>
    /// Rewrites of the affected lines. The file is bound again with them, so that unrelated errors show and later scenarios get
    /// their right numbers. A rewrite is padded with spaces, so that every other token keeps its position.
    /// </summary>
    public IEnumerable<Patch> Patches { get; init; } = [];

    /// <summary>The scenarios of these lines get no score even if the patches make them valid: patched text is never solved.</summary>
    public IEnumerable<Line> InvalidLines { get; init; } = [];

    /// <summary>Whether to drop all other problems of those scenarios and of the scenario count, because they may be false.</summary>
    public bool SuppressesOthers { get; init; }
}
