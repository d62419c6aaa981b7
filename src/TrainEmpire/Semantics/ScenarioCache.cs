using TrainEmpire.Diagnostics;
using TrainEmpire.Syntax;

namespace TrainEmpire.Semantics;

/// <summary>
/// Keeps by their text the scenarios of which there was nothing to list, so that a keystroke, a repair or the second dialect
/// binds little more than what it changes. A file reads the same with it as without. Several threads may use it.
/// </summary>
internal sealed class ScenarioCache
{
    private const int MaxBytes = 128 << 20;
    private const int BytesPerCharacter = 10;

    private readonly Dictionary<string, Known> _known = [];
    private long _bytes;

    public Scenario? GetOrBind(SyntaxTree tree, ScenarioSyntax syntax, ProblemList problems, Func<Scenario?> bind)
    {
        // Lines that are under repair are not what the text says.
        if (!syntax.Lines.All(line => tree.IsSourceOf(line.Line)))
        {
            return bind();
        }

        var (first, last) = (syntax.First, syntax.Lines[syntax.Lines.Count - 1].Line);
        string text = tree.Text.Substring(first.Start, last.End - first.Start);
        var kinds = syntax.Lines.Select(line => line.Kind);
        lock (_known)
        {
            // A warning may have gone unlisted only because there were too many of its rule.
            if (_known.TryGetValue(text, out var known) && (known.IsPasted == first.IsPasted || (first.IsPasted && Pasted.ReadsTheSame(text)))
                && kinds.SequenceEqual(known.Kinds) && !known.FullRules.Any(problems.HasRoomFor))
            {
                return known.Scenario;
            }
        }

        int listed = problems.Listed;
        var scenario = bind();
        if (scenario is not null && problems.Listed == listed)
        {
            lock (_known)
            {
                if ((_bytes += BytesPerCharacter * text.Length) > MaxBytes)
                {
                    _known.Clear();
                    _bytes = 0;
                }

                _known[text] = new Known(scenario, first.IsPasted, [.. kinds], problems.FullRules);
            }
        }

        return scenario;
    }

    private sealed record Known(Scenario Scenario, bool IsPasted, LineKind[] Kinds, Rule[] FullRules);
}
