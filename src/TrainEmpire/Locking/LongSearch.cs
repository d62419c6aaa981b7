using TrainEmpire.Diagnostics;

namespace TrainEmpire.Locking;

/// <summary>Tells of a search that is worth saving.</summary>
internal static class LongSearch
{
    /// <summary>About a second on one core. It is counted in steps, so that every machine names the same scenarios.</summary>
    public const long Steps = 50_000_000;

    /// <summary>The suggestion to save a result, or null if its search was short.</summary>
    public static Problem? SuggestionFor(SearchRequest request, Solution solution) => solution.Steps <= Steps
        ? null
        : new Problem(
            Rule.LongSearch,
            request.Span,
            $"the search for {Wording.Quote(request.Name)} takes {Wording.Count(solution.Steps, "step")}; "
            + $"run '{request.LockCommand}' in the project's folder to save its result");
}
