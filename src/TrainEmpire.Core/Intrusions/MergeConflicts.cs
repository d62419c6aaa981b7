using TrainEmpire.Core.Diagnostics;
using TrainEmpire.Core.Syntax;

namespace TrainEmpire.Core.Intrusions;

/// <summary>Finds the versions of some lines that version control has left between its marks. One version is read.</summary>
internal static class MergeConflicts
{
    private const string Opening = "<<<<<<<";

    public static IEnumerable<Intrusion> In(string text, CancellationToken cancellation)
    {
        List<Line> marks = [];
        foreach (var line in text.Contains(Opening) ? Line.AllOf(text, cancellation) : [])
        {
            if (StartsWith(line, Opening))
            {
                marks = [line];
            }
            else if (marks.Count is 1 or 2 && (StartsWith(line, "|||||||") || StartsWith(line, "=======")))
            {
                marks.Add(line);
            }
            else if (marks.Count > 1 && StartsWith(line, ">>>>>>>"))
            {
                yield return Between([.. marks, line], cancellation);
                marks = [];
            }
        }
    }

    private static bool StartsWith(Line line, string mark) => line.Source.AsSpan(line.Start).StartsWith(mark.AsSpan());

    private static Intrusion Between(Line[] marks, CancellationToken cancellation)
    {
        Line top = marks[0], bottom = marks[marks.Length - 1];
        var error = new Problem(
            Rule.MisplacedLine,
            top.Content.Place,
            $"a merge conflict runs from here to line {bottom.Number}; keep the lines that are right, and remove the marks");

        // An empty version would not show which scenario the conflict is about.
        var (above, below) = LinesBetween(top, marks[1]).Any() ? (top, marks[1]) : (marks[marks.Length - 2], bottom);
        string cleared = Intrusion.Blank(top.Source, top.Start, above.End)
            + top.Source.Substring(above.End, below.Start - above.End)
            + Intrusion.Blank(top.Source, below.Start, bottom.End);
        return new Intrusion(error, top.Start, cleared, LinesBetween(above, below)) { LosesLines = true };

        IEnumerable<Line> LinesBetween(Line upper, Line lower) => upper.Onward(cancellation).Skip(1).TakeWhile(line => line != lower);
    }
}
