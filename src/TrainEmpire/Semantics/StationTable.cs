using TrainEmpire.Model;
using TrainEmpire.Syntax;
using TrainEmpire.Text;

namespace TrainEmpire.Semantics;

/// <summary>The symbol table of a scenario: its stations by name. The scenario may have errors.</summary>
internal sealed class StationTable
{
    private readonly List<StationSymbol> _stations = [];

    public StationTable(ScenarioSyntax scenario)
    {
        Scenario = scenario;
        foreach (var line in scenario.Stations.Take(2 * Limits.Stations))
        {
            var node = Grammar.StationNameOf(line.Line);
            if (node is { IsMissingOrPunctuation: false, Name: var name } && Exactly(name.AsSpan()) is null)
            {
                _stations.Add(new StationSymbol(this, name, _stations.Count, line, node));
            }
        }
    }

    public ScenarioSyntax Scenario { get; }

    public IReadOnlyList<StationSymbol> Stations => _stations;

    private ILookup<string, StationSymbol> ByFoldedName => field ??= _stations.ToLookup(station => Unicode.FoldCase(station.Name));

    /// <summary>The station with that name, or else the only one that differs from it in letter case alone.</summary>
    /// <param name="name">In normal form C.</param>
    public StationSymbol? Find(string name) =>
        Exactly(name.AsSpan()) ?? (ByFoldedName[Unicode.FoldCase(name)].ToArray() is { Length: 1 } like ? like[0] : null);

    public StationSymbol? Find(Node node) => (node.Count == 1 ? Exactly(node.First.Value) : null) ?? Find(node.Name);

    private StationSymbol? Exactly(ReadOnlySpan<char> name)
    {
        foreach (var station in _stations)
        {
            if (name.SequenceEqual(station.Name.AsSpan()))
            {
                return station;
            }
        }

        return null;
    }
}

/// <summary>A station, where it is declared and where it is used.</summary>
/// <param name="Name">In normal form C.</param>
/// <param name="Index">The index in <see cref="Scenario.Stations"/>, if the scenario is valid.</param>
internal sealed record StationSymbol(StationTable Table, string Name, int Index, LineSyntax Line, Node Node)
{
    public SourceSpan Declaration => Node.Span;

    public IEnumerable<SourceSpan> Uses => Table.Scenario.Lines
        .SelectMany(line => line.Nodes)
        .Where(use => use.UsesStation && Table.Find(use) == this)
        .Select(use => use.Span);
}
