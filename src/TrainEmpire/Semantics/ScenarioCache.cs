using TrainEmpire.Diagnostics;
using TrainEmpire.Syntax;

namespace TrainEmpire.Semantics;

/// <summary>
/// Remembers bound scenarios by their text, so that after a keystroke or a trial edit only the changed scenario is bound again. Only
/// scenarios with no listed problem are kept, because problems hold positions. The cache never changes a result, and is thread-safe.
/// </summary>
internal sealed class ScenarioCache
{
    private const int MaxBytes = 128 << 20;

    // An estimate of what an entry takes, key and scenario together.
    private const int BytesPerCharacter = 10;

    private readonly Dictionary<string, Entry> _entries = [];
    private long _bytes;

    public Scenario? GetOrBind(SyntaxTree tree, ScenarioSyntax syntax, ProblemList problems, Func<Scenario?> bind)
    {
        // A line that error recovery has patched differs from the file's text, so the text cannot be its key.
        if (!syntax.Lines.All(line => tree.IsSourceOf(line.Line)))
        {
            return bind();
        }

        var (first, last) = (syntax.First, syntax.Lines[syntax.Lines.Count - 1].Line);
        string text = tree.Text.Substring(first.Start, last.End - first.Start);
        var kinds = syntax.Lines.Select(line => line.Kind);
        lock (_entries)
        {
            // The scenario may have a warning that was not listed because its rule was at the limit. If there is room now,
            // it is bound again.
            if (_entries.TryGetValue(text, out var entry) && entry.AppliesTo(text, first.Dialect)
                && kinds.SequenceEqual(entry.Kinds) && !entry.FullRules.Any(problems.HasRoomFor))
            {
                return entry.Scenario;
            }
        }

        int listed = problems.Listed;
        var scenario = bind();
        if (scenario is not null && problems.Listed == listed)
        {
            lock (_entries)
            {
                if ((_bytes += BytesPerCharacter * text.Length) > MaxBytes)
                {
                    _entries.Clear();
                    _bytes = 0;
                }

                _entries[text] = new Entry(scenario, first.Dialect, [.. kinds], problems.FullRules);
            }
        }

        return scenario;
    }

    private sealed record Entry(Scenario Scenario, Dialect Dialect, LineKind[] Kinds, Rule[] FullRules)
    {
        public bool AppliesTo(string text, Dialect dialect) =>
            dialect == Dialect || (Dialect == Dialect.Plain && Pasted.ReadsTheSame(text));
    }
}
