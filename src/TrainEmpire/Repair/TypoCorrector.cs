using TrainEmpire.Diagnostics;
using TrainEmpire.Syntax;
using TrainEmpire.Text;

namespace TrainEmpire.Repair;

/// <summary>
/// Several errors are one typo if one small edit mends them all. An edit is judged on the lines that it touches: they must
/// become well formed, with known names. The few that pass are bound with the lines around them, to see which errors go.
/// </summary>
internal sealed class TypoCorrector(ErrorRecovery recovery)
{
    // How far from its error a typo is looked for, in characters.
    private const int Reach = 20;

    // Several times three of the largest scenarios.
    private const int LongestExcerpt = 30_000;

    private readonly List<Patch> _accepted = [];

    // In characters read, so that every machine gives the same errors. Once it is spent, the rest stay as they are.
    private int _budget = 2_000_000;

    public IEnumerable<RootCause> FindTypos()
    {
        // Input that is past a limit is refused without delay, and a list that has reached its bound is not whole.
        var tree = recovery.Tree;
        var ownErrors = recovery.Binding.Errors < ProblemList.MaxListed ? recovery.Binding.File.Errors : [];
        foreach (var errors in ownErrors.Where(one => one.Rule != Rule.LimitPassed).ToLookup(one => Math.Max(0, tree.IndexAt(one.Span.Start))))
        {
            // A typo can be felt in the scenario above and in the one below.
            ScenarioSyntax[] scenarios = [.. tree.Scenarios.Take(errors.Key + 2).Skip(errors.Key - 1)];
            var preamble = errors.Key < 2 ? tree.Preamble : [];
            Line[] lines = [.. preamble.Concat(scenarios.SelectMany(scenario => scenario.Lines)).Select(line => line.Line)];
            while (FindTypo(lines, tree.Scenarios.Count - scenarios.Length, errors.Where(recovery.Problems.Contains)) is { } cause)
            {
                yield return cause;
            }
        }
    }

    /// <summary>Of the edits near the ownErrors, the first that mends most errors, if that is two or more.</summary>
    private RootCause? FindTypo(Line[] lines, int scenariosElsewhere, IEnumerable<Problem> ownErrors)
    {
        int start = lines[0].Start, length = lines.Last().End - start;
        var errors = recovery.Problems.FindAll(error => error.IsError && error.Span.Start >= start && error.Span.Start <= start + length);
        if (errors.Count < 2 || length > LongestExcerpt || !Spend(length))
        {
            return null;
        }

        // An error is known by its rule and its place, since its message may change.
        var before = ErrorsAfter(_accepted);
        errors.RemoveAll(error => !before.Contains((error.Rule, error.Span.Start)));
        ErrorContext[] contexts = [.. ContextsOf([.. ownErrors], lines)];
        var names = NamesIn(Patch.Apply(lines, _accepted));
        HashSet<(Line, Line, string)> seen = [];
        List<(TypoKind Kind, Patch Patch, List<Problem> Fixed)> corrections = [];
        foreach (var typo in TypoKind.Table.TakeWhile(_ => !corrections.Exists(correction => correction.Fixed.Count == errors.Count)))
        {
            foreach (var patch in contexts.SelectMany(context => typo.Edits(context).Select(edit => PatchOf(edit, context))))
            {
                if (!Spend(patch.Bottom.End - patch.Top.Start) || !IsPlausible(patch, names, errors) || !seen.Add(TokensOf(patch)))
                {
                    continue;
                }

                // An edit that leaves an error on its lines, or causes one elsewhere, may only be hiding the others.
                var after = Spend(length) ? ErrorsAfter([.. _accepted, patch]) : before;
                var fixedErrors = errors.FindAll(error => !after.Contains((error.Rule, error.Span.Start)));
                if (fixedErrors.Count > 1 && after.All(error => before.Contains(error) && !patch.Touches(error.Start)))
                {
                    corrections.Add((typo, patch, fixedErrors));
                }
            }
        }

        if (corrections.Count == 0)
        {
            return null;
        }

        var (kind, found, explained) = corrections.OrderByDescending(correction => correction.Fixed.Count).First();
        bool isSafe = corrections.Count(correction => correction.Fixed.SequenceEqual(explained)) == 1;
        _accepted.Add(found);
        var described = kind.Describe(found, contexts[0], explained);
        return new RootCause(isSafe ? described : described with { Fix = described.Fix?.SafeIf(false) })
        {
            Explains = [.. explained, .. recovery.Problems.Where(problem => !problem.IsError && found.Touches(problem.Span.Start))],
        };

        HashSet<(Rule Rule, int Start)> ErrorsAfter(IEnumerable<Patch> patches) =>
            [.. recovery.Bind(Patch.Apply(lines, patches), scenariosElsewhere).File.Errors.Select(error => (error.Rule, error.Span.Start))];
    }

    private IEnumerable<ErrorContext> ContextsOf(List<Problem> ownErrors, Line[] lines)
    {
        // Misspelt names on separate lines have their own fixes, unless a letter has crossed a line end.
        bool areTypos = ownErrors.TrueForAll(error => error.Rule == Rule.UnknownStation && error.Fix is not null)
            && ownErrors.Select(error => error.Span.Line).Distinct().Count() == ownErrors.Count;
        var typed = lines.SelectMany(line => line.Words).Select(word => word.Text);
        var words = typed.Union("0123456789".Select(digit => $"{digit}")).ToLookup(word => word.Length);
        return
            from error in ownErrors
            let index = Array.FindLastIndex(lines, line => line.Start <= error.Span.Start)
            let end = Math.Min(lines[index].Span.End, error.Span.End + Reach)
            let start = areTypos ? end : Math.Max(lines[index].Span.Start, error.Span.Start - Reach)
            group new ErrorContext(recovery.Text, lines[index], [.. lines.Take(index + 2).Skip(index - 1)], start, end, words)
                by (start, end) into same
            select same.First();
    }

    private static Patch PatchOf(Edit edit, ErrorContext context) =>
        new(context.Lines.Last(line => line.Start <= edit.Start), context.Lines.First(line => line.End >= edit.End), edit);

    /// <summary>A station's name starts a line. If it is misspelt there, it is still used on several.</summary>
    private static HashSet<string> NamesIn(List<Line> lines) =>
    [
        .. lines.Select(line => line.Words.Select(word => word.Name)).SelectMany(words => words.Distinct().Concat(words.Take(1)))
            .GroupBy(Unicode.FoldCase).Where(uses => uses.Count() > 1).Select(uses => uses.Key),
    ];

    /// <summary>The same for patches that differ only in spacing.</summary>
    private static (Line, Line, string) TokensOf(Patch patch) =>
        (patch.Top, patch.Bottom, string.Join(" ", patch.Lines.SelectMany(line => line.Tokens.Select(token => token.Text).Append("\n"))));

    /// <summary>Most edits fail here. "B-B C-D" is no typo for "B- C-D", though that can be read.</summary>
    private bool IsPlausible(Patch patch, HashSet<string> names, List<Problem> errors)
    {
        return !_accepted.Exists(accepted => accepted.Top.Start <= patch.Bottom.End && patch.Top.Start <= accepted.Bottom.End)
            && patch.Lines.Count > 0
            && (ReachesOtherLines(patch) || errors.Count(error => patch.Touches(error.Span.Start)) > 1)
            && patch.Lines.TrueForAll(LooksValid)
            && !(patch.Top.Shape.Kind == LineKind.Route && LooksValid(patch.Top) && patch.Lines.Exists(line => line.Tokens.Any(IsUnevenlySpaced)));

        bool LooksValid(Line line) => LineSyntax.InIsolation(line).Nodes.All(node => node.IsWellFormed && IsKnown(node));

        bool IsKnown(Node use) => !use.UsesStation
            || (Unicode.FoldCase(use.Name) is var name
                && (names.Contains(name) || patch.Lines.Exists(line => IsStation(line) && Unicode.FoldCase(line[0].Name) == name)));

        static bool IsUnevenlySpaced(Token token) => token.IsDash && token.TouchesNext != token.Previous.TouchesNext;
    }

    /// <summary>A route that stays a route, or a station that keeps its name, mends no error on another line.</summary>
    private static bool ReachesOtherLines(Patch patch) =>
        patch is not { Lines.Count: 1, Top: var old } || old != patch.Bottom || patch.Lines[0].Shape.Kind != old.Shape.Kind
        || (IsStation(old) ? patch.Lines[0][0].Text != Grammar.StationNameOf(old).Text : old.Shape.Kind != LineKind.Route);

    private static bool IsStation(Line line) => line.Shape.Kind == LineKind.Station;

    private bool Spend(int characters) => _budget >= 0 && (_budget -= characters) >= 0;
}
