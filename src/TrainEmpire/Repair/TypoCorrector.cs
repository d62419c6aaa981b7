using TrainEmpire.Diagnostics;
using TrainEmpire.Syntax;

namespace TrainEmpire.Repair;

/// <summary>
/// Looks for one small edit that removes two or more errors, and reports those as one typo. Each <see cref="TypoKind"/> proposes
/// edits near the errors. Most are rejected by looking at the edited lines alone, and the rest are bound in an <see cref="Excerpt"/>.
/// </summary>
internal sealed class TypoCorrector(ErrorRecovery recovery)
{
    /// <summary>How many characters before and after an error are searched for the typo.</summary>
    private const int SearchRadius = 20;

    /// <summary>Longer excerpts are not searched. Three scenarios at the size limits take only a fraction of this.</summary>
    private const int MaxExcerptLength = 30_000;

    /// <summary>Enough for about 40 typos. After that, errors are reported as the binder found them.</summary>
    private readonly Budget _budget = new(2_000_000);

    /// <summary>The corrections found so far. Later edits are tried with these in place.</summary>
    private readonly List<Patch> _accepted = [];

    public IEnumerable<RootCause> FindTypos()
    {
        // With more errors than are listed, there is no telling whether an edit removes any.
        var tree = recovery.Tree;
        var all = recovery.Binding.Errors < ProblemList.MaxListed ? recovery.Binding.File.Errors : [];

        // Input that is past a limit must be refused without delay, so it is not searched.
        foreach (var errors in all.Where(one => one.Rule != Rule.LimitPassed).ToLookup(one => Excerpt.IndexAt(tree, one.Span.Start)))
        {
            var excerpt = new Excerpt(recovery, tree, errors.Key);
            while (FindTypo(excerpt, errors.Where(recovery.Problems.Contains)) is { } cause)
            {
                yield return cause;
            }
        }
    }

    /// <summary>
    /// Whether an edit may remove errors on other lines. A route that stays a route cannot, nor a station that keeps its name.
    /// </summary>
    private static bool AffectsOtherLines(Patch patch) =>
        patch is not { Lines.Count: 1, Top: var old } || old != patch.Bottom || patch.Lines[0].Shape.Kind != old.Shape.Kind
        || (old.Shape.Kind == LineKind.Station
            ? patch.Lines[0][0].Text != Grammar.StationNameOf(old).Text
            : old.Shape.Kind != LineKind.Route);

    /// <summary>
    /// Whether an edit turns a well-formed route into one with a space on one side of a dash. "B- C-D" is legal, but nobody who
    /// typed "B-B C-D" meant it.
    /// </summary>
    private static bool UnbalancesDash(Patch patch, HashSet<string> stations) =>
        patch.Top.Shape.Kind == LineKind.Route && patch.LooksValid(patch.Top, stations)
        && patch.Lines.Exists(line => line.Tokens.Any(token => token.IsDash && token.TouchesNext != token.Previous.TouchesNext));

    /// <summary>The edit that removes the most errors, if that is two or more. In a tie the likelier kind of typo wins.</summary>
    /// <param name="ownErrors">The errors of the excerpt's middle scenario. Edits are tried near these.</param>
    private RootCause? FindTypo(Excerpt excerpt, IEnumerable<Problem> ownErrors)
    {
        int length = excerpt.End - excerpt.Start;
        var errors =
            recovery.Problems.FindAll(error => error.IsError && error.Span.Start >= excerpt.Start && error.Span.Start <= excerpt.End);
        if (errors.Count < 2 || length > MaxExcerptLength || !_budget.TrySpend(length))
        {
            return null;
        }

        var before = ErrorsAfter(_accepted);
        errors.RemoveAll(error => !before.Contains((error.Rule, error.Span.Start)));
        ErrorContext[] contexts = [.. ContextsOf([.. ownErrors], excerpt)];
        var stations = excerpt.LikelyStations(_accepted);
        HashSet<(Line, Line, string)> seen = [];
        List<(TypoKind Kind, Patch Patch, List<Problem> Removed)> corrections = [];
        foreach (var typo in TypoKind.All.TakeWhile(_ => !corrections.Exists(correction => correction.Removed.Count == errors.Count)))
        {
            foreach (var patch in contexts.SelectMany(typo.Edits).Select(excerpt.PatchOf))
            {
                if (!_budget.TrySpend(patch.Length) || !IsPlausible(patch, stations, errors) || !seen.Add(patch.Key))
                {
                    continue;
                }

                // An edit that leaves an error on its lines, or causes one elsewhere, may only be hiding the others.
                var after = _budget.TrySpend(length) ? ErrorsAfter([.. _accepted, patch]) : before;
                var removed = errors.FindAll(error => !after.Contains((error.Rule, error.Span.Start)));
                if (removed.Count > 1 && after.All(error => before.Contains(error) && !patch.Touches(error.Start)))
                {
                    corrections.Add((typo, patch, removed));
                }
            }
        }

        if (corrections.Count == 0)
        {
            return null;
        }

        var (kind, found, explained) = corrections.OrderByDescending(correction => correction.Removed.Count).First();
        _accepted.Add(found);
        var described = kind.Describe(found, contexts[0], explained);
        bool isOnlyCorrection = corrections.Count(correction => correction.Removed.SequenceEqual(explained)) == 1;
        return new RootCause(isOnlyCorrection ? described : described with { Fix = described.Fix?.SafeIf(false) })
        {
            Explains = [.. explained, .. recovery.Problems.Where(problem => !problem.IsError && found.Touches(problem.Span.Start))],
        };

        // Errors are compared by rule and position, because an edit may change their messages.
        HashSet<(Rule Rule, int Start)> ErrorsAfter(IEnumerable<Patch> patches) =>
            [.. excerpt.Bind(patches).File.Errors.Select(error => (error.Rule, error.Span.Start))];
    }

    private IEnumerable<ErrorContext> ContextsOf(List<Problem> errors, Excerpt excerpt)
    {
        // Misspelt names on separate lines already have a fix each. They are one typo only if a letter has crossed a line end,
        // so only the line ends are searched.
        bool areMisspeltNames = errors.TrueForAll(error => error.Rule == Rule.UnknownStation && error.Fix is not null)
            && errors.Select(error => error.Span.Line).Distinct().Count() == errors.Count;
        return
            from error in errors
            let end = error.Span.End + SearchRadius
            let start = areMisspeltNames ? end : error.Span.Start - SearchRadius
            let context = excerpt.ContextOf(recovery.Text, excerpt.LineAt(error.Span.Start), start, end)
            group context by (context.Start, context.End) into same
            select same.First();
    }

    /// <summary>Rejects most edits without binding them.</summary>
    private bool IsPlausible(Patch patch, HashSet<string> stations, List<Problem> errors) =>
        !_accepted.Exists(accepted => accepted.Top.Start <= patch.Bottom.End && patch.Top.Start <= accepted.Bottom.End)
        && patch.LooksValid(stations)
        && (AffectsOtherLines(patch) || errors.Count(error => patch.Touches(error.Span.Start)) > 1)
        && !UnbalancesDash(patch, stations);
}
