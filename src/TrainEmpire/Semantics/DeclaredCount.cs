using TrainEmpire.Diagnostics;
using TrainEmpire.Syntax;
using TrainEmpire.Text;

namespace TrainEmpire.Semantics;

/// <summary>How many scenarios, stations or routes a file says will follow. It is only checked, and never used to allocate.</summary>
/// <param name="IsFixable">False if the number found is in doubt, so that no fix is offered.</param>
internal sealed record DeclaredCount(Node Node, long Value, string Noun, int Limit, bool IsFixable)
{
    public static DeclaredCount? Of(Node node, string noun, int limit, bool isFixable = true) =>
        node.Number is >= 0 and var value ? new(node, value, noun, limit, isFixable) : null;

    /// <summary>Reports a count that differs from the number found, or either being past the limit.</summary>
    /// <param name="areAllMeant">
    /// Whether all that were found clearly belong here, so that the count can be raised safely. Lowering it is always a guess,
    /// because that would hide a lost line.
    /// </param>
    /// <param name="undeclared">A station that is used but seems to have lost its line. The count is then not at fault.</param>
    public void Check(int found, Func<bool> areAllMeant, ProblemList problems, string? undeclared = null)
    {
        if (Value == found && found <= Limit)
        {
            return;
        }

        var fix = IsFixable && found <= Limit && undeclared is null
            ? new Fix($"Change the count to {found}", new Edit(Node.Span, $"{found}")).SafeIf(found > Value && areAllMeant())
            : null;
        string counts = $"{Wording.Shortened(Node.Text)} declared, {found} found";
        string advice = undeclared is null
            ? $"change the count, or {(found < Value ? "add" : "remove")} {Wording.Count(Math.Abs(Value - found), Noun)}"
            : $"{Wording.Quote(undeclared)} is used but has no line";
        var (rule, message) = Math.Max(Value, found) > Limit
            ? (Rule.LimitPassed, $"past the limit of {Wording.Count(Limit, Noun)}: {counts}")
            : (Rule.WrongCount, $"wrong number of {Noun}s: {counts}; {advice}");
        problems.Add(rule, Node.Span, message, fix);
    }

    /// <summary>
    /// Whether the counted items form an unbroken run. One that stands beyond a comment or a blank line may be left over from
    /// something else. If the count is zero, the first item too must directly follow the line above it.
    /// </summary>
    /// <param name="firstLines">The first line of each item.</param>
    /// <param name="allLines">The lines among which the items stand.</param>
    public bool IsUnbrokenRun(IEnumerable<Line> firstLines, IEnumerable<LineSyntax> allLines)
    {
        HashSet<int> numbers = [.. allLines.Select(syntax => syntax.Line.Number)];
        return firstLines.Skip(Value == 0 ? 0 : 1).All(line => numbers.Contains(line.Number - 1));
    }
}
