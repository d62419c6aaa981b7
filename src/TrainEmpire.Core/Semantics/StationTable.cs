using TrainEmpire.Core.Model;
using TrainEmpire.Core.Syntax;
using TrainEmpire.Core.Text;

namespace TrainEmpire.Core.Semantics;

/// <summary>The stations that a scenario declares, by name. It needs no sound scenario.</summary>
internal sealed class StationTable
{
    private readonly List<StationSymbol> _stations = [];

    public StationTable(ScenarioSyntax scenario)
    {
        Scenario = scenario;
        foreach (var line in scenario.Stations.Take(2 * Limits.Stations))
        {
            if (Grammar.StationNameOf(line.Line) is { IsMissing: false, First.IsWord: true, Name: var name } node && Exactly(name.AsSpan()) is null)
            {
                _stations.Add(new StationSymbol(this, name, _stations.Count, line, node));
            }
        }
    }

    public ScenarioSyntax Scenario { get; }

    public IReadOnlyList<StationSymbol> Stations => _stations;

    /// <summary>The station with that name, or else the only one that differs from it in letter case alone.</summary>
    public StationSymbol? Find(string name) => Exactly(NormalForm.Of(name).AsSpan()) ?? (Like(name) is { Count: 1 } like ? like[0] : null);

    public StationSymbol? Find(Node node) => (node.Count == 1 ? Exactly(node.First.Value) : null) ?? Find(node.Name);

    /// <summary>The stations with that name in any letter case.</summary>
    public List<StationSymbol> Like(string name)
    {
        string folded = Unicode.FoldCase(NormalForm.Of(name));
        return _stations.FindAll(station => station.FoldedName == folded);
    }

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
internal sealed class StationSymbol(StationTable table, string name, int index, LineSyntax line, Node node)
{
    /// <summary>In normal form C.</summary>
    public string Name => name;

    public string FoldedName => field ??= Unicode.FoldCase(name);

    /// <summary>The index in <see cref="Scenario.Stations"/>, if the scenario is sound.</summary>
    public int Index => index;

    public LineSyntax Line => line;

    public Node Node => node;

    public Place Declaration => node.Place;

    public IEnumerable<Place> Uses => table.Scenario.Lines
        .SelectMany(other => other.Nodes)
        .Where(use => use is { NamesStation: true, Role: not Role.StationName, IsMissing: false } && table.Find(use) == this)
        .Select(use => use.Place);
}
