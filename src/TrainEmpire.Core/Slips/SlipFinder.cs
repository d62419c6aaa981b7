using TrainEmpire.Core.Diagnostics;
using TrainEmpire.Core.Syntax;

namespace TrainEmpire.Core.Slips;

/// <summary>
/// Several errors are one fault if one small edit mends them all. This tries such edits, and puts one error in their place.
/// Only messages come of it: edited text is never solved.
/// </summary>
internal sealed class SlipFinder(ScenarioStarts starts, CancellationToken cancellation)
{
    // Several times three of the largest scenarios.
    private const int LongestExcerpt = 30_000;

    private readonly List<Slip> _found = [];

    // In characters read, so that every machine gives the same errors. Once it is spent, the rest stay as they are.
    private int _allowance = 2_000_000;

    public IEnumerable<Problem> Merge(IEnumerable<Problem> problems)
    {
        List<Problem> left = [.. problems];
        foreach (var errors in left.Where(IsLead).ToLookup(ScenarioOf))
        {
            var excerpt = new Excerpt(starts, errors.Key, cancellation);
            while (excerpt.Length <= LongestExcerpt && FindSlip(excerpt, errors.Where(left.Contains), left) is { } slip)
            {
                _found.Add(slip);
                left.RemoveAll(problem => problem.IsError ? slip.Errors.Contains(problem) : slip.Edit.IsOnLineOf(problem.Place.Start));
            }
        }

        return left.Concat(_found.Select(slip => slip.ToProblem()));
    }

    /// <summary>Input that is past a limit is refused without delay, so such an error starts no search.</summary>
    private static bool IsLead(Problem problem) => problem.IsError && problem.Rule != Rule.LimitPassed;

    private int ScenarioOf(Problem error) => Math.Max(0, starts.IndexAt(error.Place.Start));

    /// <summary>Of the edits near the leads, the first that mends most errors, if that is two or more.</summary>
    private Slip? FindSlip(Excerpt excerpt, IEnumerable<Problem> leads, List<Problem> problems)
    {
        var errors = problems.FindAll(problem => problem.IsError && excerpt.Holds(problem.Place.Start));
        if (errors.Count < 2 || !Spend(excerpt.Length))
        {
            return null;
        }

        Edit[] made = [.. _found.Select(slip => slip.Edit)];
        var before = excerpt.ErrorsAfter(made);
        errors.RemoveAll(error => !before.Contains(ErrorKey.Of(error)));
        List<Line> lines = [.. excerpt.Lines];
        var screening = new Screening([.. lines, .. made.SelectMany(edit => Line.AllOf(edit.Outcome, cancellation))], cancellation);
        Slip? best = null;
        foreach (var edit in new Guesses(lines).Near(leads.Select(lead => lead.Place)))
        {
            if (best?.Errors.Count == errors.Count || !Spend(edit.Bottom.End - edit.Top.Start))
            {
                break;
            }

            if (made.Any(edit.SharesALineWith) || !screening.Passes(edit) || !Spend(excerpt.Length))
            {
                continue;
            }

            // An edit that leaves an error on its line, or causes one elsewhere, may only be hiding the others.
            var after = excerpt.ErrorsAfter([.. made, edit]);
            var mended = errors.FindAll(error => !after.Contains(ErrorKey.Of(error)));
            if (mended.Count > (best?.Errors.Count ?? 1) && after.All(error => before.Contains(error) && !edit.IsOnLineOf(error.Start)))
            {
                best = new Slip(edit, mended);
            }
        }

        return best;
    }

    private bool Spend(int characters) => (_allowance -= characters) >= 0;
}
