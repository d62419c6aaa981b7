using TrainEmpire.Diagnostics;
using TrainEmpire.Syntax;
using TrainEmpire.Text;

namespace TrainEmpire.Semantics;

/// <summary>How many scenarios, stations or routes a file says will follow. Nothing is ever sized by it.</summary>
internal sealed record DeclaredCount(Node Node, long Value, string Noun, int Limit, bool IsFixable)
{
    public static DeclaredCount? Of(Node node, string noun, int limit, bool isFixable = true) =>
        node.Number is >= 0 and var value ? new(node, value, noun, limit, isFixable) : null;

    /// <param name="missing">A name that is in use and seems to have lost its line. Then the count is not at fault.</param>
    /// <param name="hasRepeat">Whether one of those found stands twice, which may be the fault as well as the count.</param>
    public void Check(int found, ProblemList problems, string? missing = null, bool hasRepeat = false)
    {
        if (Value == found && found <= Limit)
        {
            return;
        }

        // A count that is too high may as well tell of lost lines, and a new count would hide that.
        var fix = IsFixable && found <= Limit && missing is null
            ? new Fix($"Change the count to {found}", new Edit(Node.Span, $"{found}")) { IsSafe = found > Value && !hasRepeat }
            : null;
        string counts = $"{Wording.Shortened(Node.Text)} declared, {found} found";
        string advice = missing is null
            ? $"change the count, or {(found < Value ? "add" : "remove")} {Wording.Count(Math.Abs(Value - found), Noun)}"
            : $"{Wording.Quote(missing)} is used but has no line";
        var (rule, message) = Math.Max(Value, found) > Limit
            ? (Rule.LimitPassed, $"past the limit of {Wording.Count(Limit, Noun)}: {counts}")
            : (Rule.WrongCount, $"wrong number of {Noun}s: {counts}; {advice}");
        problems.Add(rule, Node.Span, message, fix);
    }
}
