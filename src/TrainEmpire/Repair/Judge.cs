using TrainEmpire.Diagnostics;
using TrainEmpire.Syntax;
using TrainEmpire.Text;

namespace TrainEmpire.Repair;

/// <summary>
/// Several errors are one slip if one small edit mends them all. An edit is judged on the lines that it touches: they must
/// become well formed, with known names. The few that pass are bound with the lines around them, to see which errors go.
/// </summary>
internal sealed class Judge(Draft draft)
{
    // How far from its error a slip is looked for, in characters.
    private const int Reach = 20;

    // Several times three of the largest scenarios.
    private const int LongestExcerpt = 30_000;

    private readonly List<Patch> _made = [];

    // In characters read, so that every machine gives the same errors. Once it is spent, the rest stay as they are.
    private int _allowance = 2_000_000;

    public IEnumerable<Cause> Slips()
    {
        // Input that is past a limit is refused without delay, and a list that has reached its bound is not whole.
        var tree = draft.Tree;
        var leads = draft.Binding.Errors < ProblemList.Bound ? draft.Binding.File.Errors : [];
        foreach (var errors in leads.Where(one => one.Rule != Rule.LimitPassed).ToLookup(one => Math.Max(0, tree.IndexAt(one.Span.Start))))
        {
            // A slip can be felt in the scenario above and in the one below.
            ScenarioSyntax[] scenarios = [.. tree.Scenarios.Take(errors.Key + 2).Skip(errors.Key - 1)];
            var preamble = errors.Key < 2 ? tree.Preamble : [];
            Line[] lines = [.. preamble.Concat(scenarios.SelectMany(scenario => scenario.Lines)).Select(line => line.Line)];
            while (FindSlip(lines, tree.Scenarios.Count - scenarios.Length, errors.Where(draft.Problems.Contains)) is { } cause)
            {
                yield return cause;
            }
        }
    }

    /// <summary>Of the edits near the leads, the first that mends most errors, if that is two or more.</summary>
    private Cause? FindSlip(Line[] lines, int scenariosElsewhere, IEnumerable<Problem> leads)
    {
        int start = lines[0].Start, length = lines.Last().End - start;
        var errors = draft.Problems.FindAll(error => error.IsError && error.Span.Start >= start && error.Span.Start <= start + length);
        if (errors.Count < 2 || length > LongestExcerpt || !Spend(length))
        {
            return null;
        }

        // An error is known by its rule and its place, since its message may change.
        var before = ErrorsAfter(_made);
        errors.RemoveAll(error => !before.Contains((error.Rule, error.Span.Start)));
        Site[] sites = [.. SitesOf([.. leads], lines)];
        var names = NamesIn(Patch.Apply(lines, _made));
        HashSet<(Line, Line, string)> seen = [];
        List<(Slip Slip, Patch Patch, List<Problem> Mended)> cures = [];
        foreach (var slip in Slip.Table.TakeWhile(_ => !cures.Exists(cure => cure.Mended.Count == errors.Count)))
        {
            foreach (var patch in sites.SelectMany(site => slip.Edits(site).Select(edit => PatchOf(edit, site))))
            {
                if (!Spend(patch.Bottom.End - patch.Top.Start) || !Passes(patch, names, errors) || !seen.Add(Gist(patch)))
                {
                    continue;
                }

                // An edit that leaves an error on its lines, or causes one elsewhere, may only be hiding the others.
                var after = Spend(length) ? ErrorsAfter([.. _made, patch]) : before;
                var mended = errors.FindAll(error => !after.Contains((error.Rule, error.Span.Start)));
                if (mended.Count > 1 && after.All(error => before.Contains(error) && !patch.Touches(error.Start)))
                {
                    cures.Add((slip, patch, mended));
                }
            }
        }

        if (cures.Count == 0)
        {
            return null;
        }

        var (kind, found, symptoms) = cures.OrderByDescending(cure => cure.Mended.Count).First();
        bool isCertain = cures.Count(cure => cure.Mended.SequenceEqual(symptoms)) == 1;
        _made.Add(found);
        var described = kind.Describe(found, sites[0], symptoms);
        return new Cause(isCertain ? described : described with { Fix = described.Fix?.CertainIf(false) })
        {
            Symptoms = [.. symptoms, .. draft.Problems.Where(problem => !problem.IsError && found.Touches(problem.Span.Start))],
        };

        HashSet<(Rule Rule, int Start)> ErrorsAfter(IEnumerable<Patch> patches) =>
            [.. draft.Bind(Patch.Apply(lines, patches), scenariosElsewhere).File.Errors.Select(error => (error.Rule, error.Span.Start))];
    }

    private IEnumerable<Site> SitesOf(List<Problem> leads, Line[] lines)
    {
        // Misspelt names on separate lines have their own fixes, unless a letter has crossed a line end.
        bool areTypos = leads.TrueForAll(lead => lead.Rule == Rule.UnknownStation && lead.Fix is not null)
            && leads.Select(lead => lead.Span.Line).Distinct().Count() == leads.Count;
        var typed = lines.SelectMany(line => line.Words).Select(word => word.Text);
        var words = typed.Union("0123456789".Select(digit => $"{digit}")).ToLookup(word => word.Length);
        return
            from lead in leads
            let index = Array.FindLastIndex(lines, line => line.Start <= lead.Span.Start)
            let end = Math.Min(lines[index].Span.End, lead.Span.End + Reach)
            let start = areTypos ? end : Math.Max(lines[index].Span.Start, lead.Span.Start - Reach)
            group new Site(draft.Text, lines[index], [.. lines.Take(index + 2).Skip(index - 1)], start, end, words)
                by (start, end) into same
            select same.First();
    }

    private static Patch PatchOf(Edit edit, Site site) =>
        new(site.Lines.Last(line => line.Start <= edit.Start), site.Lines.First(line => line.End >= edit.End), edit);

    /// <summary>A station's name starts a line. If it is misspelt there, it is still used on several.</summary>
    private static HashSet<string> NamesIn(List<Line> lines) =>
    [
        .. lines.Select(line => line.Words.Select(word => word.Name)).SelectMany(words => words.Distinct().Concat(words.Take(1)))
            .GroupBy(Unicode.FoldCase).Where(uses => uses.Count() > 1).Select(uses => uses.Key),
    ];

    /// <summary>The same for patches that differ only in spacing.</summary>
    private static (Line, Line, string) Gist(Patch patch) =>
        (patch.Top, patch.Bottom, string.Join(" ", patch.Lines.SelectMany(line => line.Tokens.Select(token => token.Text).Append("\n"))));

    /// <summary>Most edits fail here. "B-B C-D" is no slip for "B- C-D", though that can be read.</summary>
    private bool Passes(Patch patch, HashSet<string> names, List<Problem> errors)
    {
        return !_made.Exists(made => made.Top.Start <= patch.Bottom.End && patch.Top.Start <= made.Bottom.End)
            && patch.Lines.Count > 0
            && (ReachesOtherLines(patch) || errors.Count(error => patch.Touches(error.Span.Start)) > 1)
            && patch.Lines.TrueForAll(LooksSound)
            && !(patch.Top.Look.Kind == LineKind.Route && LooksSound(patch.Top) && patch.Lines.Exists(line => line.Tokens.Any(IsLopsided)));

        bool LooksSound(Line line) => LineSyntax.Alone(line).Nodes.All(node => node.IsWellFormed && IsKnown(node));

        bool IsKnown(Node use) => !use.UsesStation
            || (Unicode.FoldCase(use.Name) is var name
                && (names.Contains(name) || patch.Lines.Exists(line => IsStation(line) && Unicode.FoldCase(line[0].Name) == name)));

        static bool IsLopsided(Token token) => token.IsDash && token.TouchesNext != token.Previous.TouchesNext;
    }

    /// <summary>A route that stays a route, or a station that keeps its name, mends no error on another line.</summary>
    private static bool ReachesOtherLines(Patch patch) =>
        patch is not { Lines.Count: 1, Top: var old } || old != patch.Bottom || patch.Lines[0].Look.Kind != old.Look.Kind
        || (IsStation(old) ? patch.Lines[0][0].Text != Grammar.StationNameOf(old).Text : old.Look.Kind != LineKind.Route);

    private static bool IsStation(Line line) => line.Look.Kind == LineKind.Station;

    private bool Spend(int characters) => _allowance >= 0 && (_allowance -= characters) >= 0;
}
