using TrainEmpire.Semantics;
using TrainEmpire.Syntax;

namespace TrainEmpire.Analysis;

/// <summary>
/// A file with its tree, for questions about positions. The tree is always of the text as written, never of a patched one.
/// </summary>
internal sealed record TrainsDocument(SyntaxTree Tree, TrainsFile File)
{
    private ILookup<int, ScenarioEntry> Entries => field ??= File.Scenarios.ToLookup(entry => Tree.IndexAt(entry.Span.Start));

    /// <summary>A scenario's entry; null for a fragment, and for a scenario whose name has an error.</summary>
    public ScenarioEntry? EntryOf(ScenarioSyntax scenario) => Entries[Tree.IndexAt(scenario.First.Start)].FirstOrDefault();

    /// <summary>The station whose declaration or use is at a position, or ends there.</summary>
    public StationSymbol? StationAt(int position) =>
        Tree.LineAt(position)?.Nodes.FirstOrDefault(node => node.NamesStation && position <= node.Span.End)
            is { IsMissing: false } name && position >= name.Span.Start && Tree.ScenarioAt(position) is { } scenario
            ? new StationTable(scenario).Find(name)
            : null;
}
