using TrainEmpire.Core.Diagnostics;
using TrainEmpire.Core.Model;
using TrainEmpire.Core.Syntax;

namespace TrainEmpire.Core.Semantics;

/// <summary>
/// Keeps by their text the scenarios of which there was nothing to list, so that a keystroke binds little more than its own.
/// A file reads the same with it as without. Several threads may use it.
/// </summary>
internal sealed class ScenarioCache
{
    private const int MostBytes = 128 << 20;
    private const int BytesPerCharacter = 10;

    private readonly Dictionary<(string Text, bool IsPasted), (Scenario Scenario, LineKind[] Kinds, Rule[] FullRules)> _known = [];
    private long _bytes;

    public Scenario? GetOrBind(SyntaxTree tree, ScenarioSyntax syntax, ProblemList problems, Func<Scenario?> bind)
    {
        // Lines that are under repair are not what the text says.
        if (!syntax.Lines.All(line => ReferenceEquals(line.Line.Source, tree.Text)))
        {
            return bind();
        }

        var (first, last) = (syntax.First, syntax.Lines[syntax.Lines.Count - 1].Line);
        var key = (Text: tree.Text.Substring(first.Start, last.End - first.Start), first.IsPasted);
        var kinds = syntax.Lines.Select(line => line.Kind);
        lock (_known)
        {
            // A warning may have gone unlisted only because there were too many of its rule.
            if (_known.TryGetValue(key, out var known) && kinds.SequenceEqual(known.Kinds) && !known.FullRules.Any(problems.HasRoomFor))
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
                if ((_bytes += BytesPerCharacter * key.Text.Length) > MostBytes)
                {
                    _known.Clear();
                    _bytes = 0;
                }

                _known[key] = (scenario, [.. kinds], problems.FullRules);
            }
        }

        return scenario;
    }
}
