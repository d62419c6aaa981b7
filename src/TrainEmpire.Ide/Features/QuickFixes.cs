using TrainEmpire.Analysis;
using TrainEmpire.Diagnostics;

namespace TrainEmpire.Ide.Features;

/// <summary>Finds the fixes to offer at the cursor.</summary>
internal static class QuickFixes
{
    /// <summary>
    /// The fixes on all lines of a selection, because a missing field leaves nothing to put the cursor on. The fixes of problems
    /// that touch the selection come first.
    /// </summary>
    public static (Problem Problem, Fix Fix)[] In(TrainsDocument document, TextSpan selection)
    {
        var lines = LinesOf(document.Tree.Text, selection);
        return
        [
            .. from problem in document.File.Problems
               let fix = problem.Fix
               where fix is not null && lines.Start <= problem.Span.Start && problem.Span.Start <= lines.End
               orderby problem.Span.End < selection.Start || problem.Span.Start > selection.End
               select (problem, fix),
        ];
    }

    /// <summary>Widens a selection to whole lines. One that ends in a line end does not include the next line.</summary>
    private static TextSpan LinesOf(string text, TextSpan selection)
    {
        int last = selection.Start + text.AsSpan(selection.Start..selection.End).TrimEnd("\r\n").Length;
        return new TextSpan(
            text.AsSpan(0, selection.Start).LastIndexOfAny('\r', '\n') + 1,
            text.IndexOfAny(['\r', '\n'], last) is >= 0 and var end ? end : text.Length);
    }
}
