using TrainEmpire.Analysis;
using TrainEmpire.Ide.Solving;
using TrainEmpire.Syntax;

namespace TrainEmpire.Ide.Features;

/// <summary>The scenario that a preview shows. It has a <see cref="Scenario"/>, or else a <see cref="Note"/> that says why not.</summary>
/// <param name="Index">Its place among the file's scenarios, from 0.</param>
internal sealed record PreviewSubject(string Name, int Index, ScenarioSyntax Syntax)
{
    public Scenario? Scenario { get; private init; }

    public string Description { get; private init; } = "";

    /// <summary>Null while the search runs.</summary>
    public Solution? Solution { get; private init; }

    public string? Note { get; private init; }

    /// <summary>Finds the scenario at the cursor, and puts its search first.</summary>
    /// <returns>Null if the file has no scenario.</returns>
    public static PreviewSubject? At(TrainsDocument document, int cursor, Searches searches)
    {
        if (document.Tree.Scenarios.Count == 0)
        {
            return null;
        }

        int index = IndexAt(document.Tree, cursor);
        var syntax = document.Tree.Scenarios[index];
        var subject = new PreviewSubject(document.NameOf(syntax), index, syntax);
        var entry = document.EntryOf(syntax);
        if (entry?.Scenario is not { } scenario)
        {
            return subject with { Note = entry?.Error is { } error ? $"Line {error.Span.Line}: {error.Message}" : "These lines have an error." };
        }

        var outcome = searches.Prefer(scenario);
        return outcome?.Failure is { } failure
            ? subject with { Note = failure.Message }
            : subject with { Scenario = scenario, Description = entry.Description, Solution = outcome?.Solution };
    }

    private static int IndexAt(SyntaxTree tree, int cursor)
    {
        int index = tree.IndexAt(cursor);
        if (index < 0 || index == tree.Scenarios.Count - 1)
        {
            return Math.Max(index, 0);
        }

        int end = tree.Scenarios[index].Lines[^1].Line.End, next = tree.Scenarios[index + 1].First.Start;
        return cursor > end && LeadsToNext(tree.Text[end..next], cursor - end) ? index + 1 : index;
    }

    /// <summary>
    /// Whether a place between two scenarios belongs to the second. A comment does if it touches the second, or if a blank line
    /// parts it from the first. The blank lines right below the first are where its next line is typed, so they stay with it.
    /// </summary>
    /// <param name="gap">The comments and blank lines, from the end of the first scenario's last line.</param>
    private static bool LeadsToNext(string gap, int place)
    {
        bool[] isComment = [.. gap.ReplaceLineEndings("\n").Split('\n').Select(line => !string.IsNullOrWhiteSpace(line))];
        int line = gap[..place].ReplaceLineEndings("\n").Count('\n');
        return line > 0 && (isComment[line..^1].All(comment => comment) || isComment[1..(line + 1)].SkipWhile(comment => comment).Contains(true));
    }
}
