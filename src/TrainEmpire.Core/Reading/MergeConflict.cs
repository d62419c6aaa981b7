using TrainEmpire.Core.Diagnostics;
using TrainEmpire.Core.Syntax;

namespace TrainEmpire.Core.Reading;

/// <summary>Two versions of some lines, which version control has left between its marks. All of that is one fault.</summary>
/// <param name="Divider">The mark that ends the first version.</param>
internal sealed record MergeConflict(Line Top, Line Divider, Line Bottom)
{
    private const string Opening = "<<<<<<<";

    /// <summary>Reads a faulty file again with each conflict's first version, so that later scenarios keep their numbers.</summary>
    public static TrainsFile Review(string text, TrainsFile file, Func<string, TrainsFile> read, CancellationToken cancellation)
    {
        List<MergeConflict> conflicts = file is { HasErrors: true, Scenarios.Count: > 0 } && text.Contains(Opening)
            ? [.. AllIn(text, cancellation).Take(ProblemList.Bound)]
            : [];
        if (conflicts.Count == 0)
        {
            return file;
        }

        char[] characters = text.ToCharArray();
        foreach (var (top, divider, bottom) in conflicts)
        {
            Blank(characters, top.Start, top.End);
            Blank(characters, divider.Start, bottom.End);
        }

        return Report(conflicts, read(new string(characters)), cancellation);
    }

    /// <summary>A scenario that a conflict touches has no score, and no other problem: only half of it was read.</summary>
    private static TrainsFile Report(List<MergeConflict> conflicts, TrainsFile file, CancellationToken cancellation)
    {
        var problems = new ProblemList();
        HashSet<int> spoilt = [0];
        foreach (var (top, divider, bottom) in conflicts)
        {
            problems.Add(
                Rule.MisplacedLine,
                top.Content.Place,
                $"a merge conflict runs from here to line {bottom.Number}; keep the lines that are right, and remove the marks");
            int first = file.ScenarioAt(top.Onward(cancellation).ElementAt(1).End);
            spoilt.UnionWith(Enumerable.Range(first, file.ScenarioAt(divider.End) - first + 1));
        }

        foreach (var other in file.ProblemsOutside(spoilt))
        {
            problems.Add(other.Rule, other.Place, other.Message, other.Fix, other.Earlier);
        }

        var scenarios = file.Scenarios.Select((entry, i) => spoilt.Contains(i + 1) ? entry with { Scenario = null } : entry);
        return new TrainsFile(file.Name, scenarios.ToValueList(), problems.InTextOrder());
    }

    private static IEnumerable<MergeConflict> AllIn(string text, CancellationToken cancellation)
    {
        Line? top = null, divider = null;
        foreach (var line in Line.AllOf(text, cancellation))
        {
            if (StartsWith(line, Opening))
            {
                (top, divider) = (line, null);
            }
            else if (StartsWith(line, "=======") || StartsWith(line, "|||||||"))
            {
                divider ??= line;
            }
            else if (StartsWith(line, ">>>>>>>") && (top, divider) is ({ } first, { } second))
            {
                yield return new MergeConflict(first, second, line);
                top = null;
            }
        }
    }

    private static bool StartsWith(Line line, string mark) => line.Source.AsSpan(line.Start).StartsWith(mark.AsSpan());

    /// <summary>The line ends stay, and with them every place in the text.</summary>
    private static void Blank(char[] characters, int start, int end)
    {
        for (int i = start; i < end; i++)
        {
            characters[i] = characters[i] is '\r' or '\n' ? characters[i] : ' ';
        }
    }
}
