namespace TrainEmpire.Core.Syntax;

/// <summary>The lines of one scenario. Any part may be missing.</summary>
internal sealed class ScenarioSyntax(Line first)
{
    // Far more than a scenario within the limits has. The rest are only counted, so that they cost no memory.
    private const int LinesToKeep = 256;

    // A route names its stations long before this.
    private const int TokensToSearch = 200;

    private readonly List<LineShape> _body = [];
    private HashSet<string>? _undeclaredNames;

    public Line First { get; } = first;

    public Line? Name { get; set; }

    public Line? Header { get; set; }

    /// <summary>The lines below the header.</summary>
    public IReadOnlyList<LineShape> Body => _body;

    public int BodyLength { get; private set; }

    public int Stations { get; private set; }

    public int Routes { get; private set; }

    /// <summary>The word that starts each station's line.</summary>
    public IEnumerable<string> DeclaredNames =>
        _body.Where(shape => shape.Kind == LineKind.Station).Select(shape => shape.Line.Tokens.Next.Text);

    /// <summary>The names that are used but start no station's line.</summary>
    public HashSet<string> UndeclaredNames => _undeclaredNames ??= FindUndeclaredNames();

    /// <summary>Whether these are likely no more than stray lines, so that they must not shift the numbers of later scenarios.</summary>
    public bool IsScrap => (Stations == 0 || Routes == 0) && !(Header is { } header && new LineShape(header).IsThreeNumbers);

    /// <summary>Whether a line follows that many stations. Above a route, an unclear line is likely to be a station.</summary>
    public bool HasStationsAndMore(int stations) => (Routes > 0 ? BodyLength - Routes : Stations) >= stations && BodyLength > Stations;

    public void Add(LineShape line)
    {
        Stations += line.Kind == LineKind.Station ? 1 : 0;
        Routes += line.Kind == LineKind.Route ? 1 : 0;
        if (BodyLength++ < LinesToKeep)
        {
            _body.Add(line);
            _undeclaredNames = null;
        }
    }

    private HashSet<string> FindUndeclaredNames()
    {
        var used = _body
            .Where(shape => shape.Kind is LineKind.Station or LineKind.Route)
            .SelectMany(shape => shape.Line.AllTokens().Take(TokensToSearch))
            .Where(token => token is { IsWord: true, LooksNumeric: false });
        return [.. used.Select(name => name.Text).Except(DeclaredNames)];
    }
}
