using TrainEmpire.Semantics;
using TrainEmpire.Syntax;
using TrainEmpire.Text;

namespace TrainEmpire.Repair;

/// <summary>
/// A scenario with the one above it and the one below it. A typo's errors reach no further than that, so edits are tried on
/// an excerpt, and their cost does not grow with the file.
/// </summary>
internal sealed class Excerpt
{
    private readonly ErrorRecovery _recovery;
    private readonly SyntaxTree _tree;
    private readonly int _scenariosElsewhere;

    /// <param name="index">The index of the scenario in the middle.</param>
    public Excerpt(ErrorRecovery recovery, SyntaxTree tree, int index)
    {
        ScenarioSyntax[] scenarios = [.. tree.Scenarios.Take(index + 2).Skip(index - 1)];
        var preamble = index < 2 ? tree.Preamble : [];
        Lines = [.. preamble.Concat(scenarios.SelectMany(scenario => scenario.Lines)).Select(line => line.Line)];
        (_recovery, _tree, _scenariosElsewhere) = (recovery, tree, tree.Scenarios.Count - scenarios.Length);
    }

    public Line[] Lines { get; }

    public int Start => Lines[0].Start;

    public int End => Lines[Lines.Length - 1].End;

    /// <summary>The excerpt's words and the ten digits, by their length.</summary>
    private ILookup<int, string> Words => field ??= Lines.SelectMany(line => line.Words).Select(word => word.Text)
        .Union("0123456789".Select(digit => $"{digit}")).ToLookup(word => word.Length);

    /// <summary>The index of the scenario to put in the middle of the excerpt for a position.</summary>
    public static int IndexAt(SyntaxTree tree, int position) => Math.Max(0, tree.IndexAt(position));

    public Binding Bind(IEnumerable<Patch> patches) => _recovery.Bind(Patch.Apply(Lines, patches), _scenariosElsewhere);

    /// <summary>
    /// The words that are likely to be stations, with their case folded. A word counts if it starts a line, as a declaration
    /// does, or if several lines use it, as they do when its declaration is misspelt.
    /// </summary>
    public HashSet<string> LikelyStations(IEnumerable<Patch> patches) =>
    [
        .. Patch.Apply(Lines, patches).Select(line => line.Words.Select(word => word.Name))
            .SelectMany(words => words.Distinct().Concat(words.Take(1)))
            .GroupBy(Unicode.FoldCase).Where(uses => uses.Count() > 1).Select(uses => uses.Key),
    ];

    public Line LineAt(int position) => Array.FindLast(Lines, line => line.Start <= position)!;

    /// <summary>The edits that can be made in a line between two positions, which are clamped to the line's tokens.</summary>
    public ErrorContext ContextOf(string text, Line line, int start, int end)
    {
        int index = Array.IndexOf(Lines, line);
        end = Math.Min(line.Span.End, end);
        start = Math.Min(Math.Max(line.Span.Start, start), end);
        return new ErrorContext(text, line, [.. Lines.Take(index + 2).Skip(index - 1)], start, end, Words, _tree.LineEnd);
    }

    /// <summary>Pairs an edit within the excerpt with the lines that it touches.</summary>
    public Patch PatchOf(Edit edit) => new(LineAt(edit.Start), Array.Find(Lines, line => line.End >= edit.End)!, edit);
}
