namespace TrainEmpire.Core.Syntax;

/// <summary>The lines of one scenario. Any part may be missing.</summary>
internal sealed class ScenarioSyntax(Line first)
{
    // Far more than a scenario within the limits has. The rest are only counted, so that they cost no memory.
    private const int LinesToKeep = 256;

    private readonly List<LineShape> _body = [];

    public Line First { get; } = first;

    public Line? Name { get; set; }

    public Line? Header { get; set; }

    /// <summary>The lines below the header.</summary>
    public IReadOnlyList<LineShape> Body => _body;

    public int BodyLength { get; private set; }

    public int Stations { get; private set; }

    public int Routes { get; private set; }

    /// <summary>Whether a line follows that many stations. Above a route, an unclear line is likely to be a station.</summary>
    public bool HasStationsAndMore(int stations) => (Routes > 0 ? BodyLength - Routes : Stations) >= stations && BodyLength > Stations;

    public void Add(LineShape line)
    {
        Stations += line.Kind == LineKind.Station ? 1 : 0;
        Routes += line.Kind == LineKind.Route ? 1 : 0;
        if (BodyLength++ < LinesToKeep)
        {
            _body.Add(line);
        }
    }
}
