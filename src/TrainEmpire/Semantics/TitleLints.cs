using TrainEmpire.Diagnostics;
using TrainEmpire.Syntax;
using TrainEmpire.Text;

namespace TrainEmpire.Semantics;

/// <summary>Reports a title that was probably meant as something else. It is legal, so these are only suggestions.</summary>
internal static class TitleLints
{
    public static void Report(Line title, SyntaxTree tree, ProblemList problems)
    {
        if (Parser.IsConflictMark(title))
        {
            string message = $"{title.Quoted} is read as the file's title, but seems to be left over from a merge conflict";
            problems.Add(Rule.ConflictMarkAsTitle, title.Span, message, new Fix("Remove the mark", new Edit(title.Span, "")));
        }
        else if (tree.Scenarios.ElementAtOrDefault(0) is { Name: null } first && LabelWithText.Of(title, tree) is { } label)
        {
            string message = $"{title.Quoted} is read as the file's title, so the scenario below has no name; "
                + $"a name stands on a line of its own, below any description that starts with '{DescriptionComments.Marker}'";
            problems.Add(Rule.NameAsTitle, title.Span, message, label.MoveAbove(first.First));
        }
    }
}
