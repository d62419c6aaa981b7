namespace TrainEmpire.Syntax;

/// <summary>Gives each line its kind, and groups the lines into scenarios. It reports nothing: what is wrong shows in the tree.</summary>
internal sealed class Parser(IReadOnlyList<Line> lines, CancellationToken cancellation)
{
    private readonly List<LineSyntax> _taken = [];
    private int _at;

    private LineShape? Current => _at < lines.Count ? lines[_at].Shape : null;

    private LineShape? Following => _at + 1 < lines.Count ? lines[_at + 1].Shape : null;

    private bool IsAboveStation => Following?.Kind == LineKind.Station;

    /// <summary>Whether the current line was meant as a header. Where one is expected, any unclear line above a station was.</summary>
    private bool IsAtHeaderOfStations => Current is { CouldBeHeader: true } or { Kind: null } && IsAboveStation;

    /// <summary>
    /// Whether the current line is free text where a header is expected. A hyphen or a date can make it look like a
    /// route or a station.
    /// </summary>
    private bool IsAtProse => Current switch
    {
        { Kind: null, IsOneNumber: false } => !IsAtHeaderOfStations,
        { Kind: LineKind.Station or LineKind.Route, CouldBeTitle: true } => !IsAboveStation,
        _ => false,
    };

    public static bool IsConflictMark(Line line) => line.StartsWith("<<<<<<<") || line.StartsWith(">>>>>>>");

    public SyntaxTree Parse(string text)
    {
        while (Current is { CouldBeTitle: true } title && !(title.CouldBeHeader && IsAboveStation)
            && (_at == 0 || (lines[_at].IsPasted && !IsConflictMark(lines[_at]))))
        {
            Take(LineKind.Title);
        }

        for (var count = LineKind.Count; SkipProse() is { IsOneNumber: true, Kind: null } && !IsAboveStation; count = LineKind.Stray)
        {
            Take(count);
        }

        LineSyntax[] preamble = [.. _taken];
        List<ScenarioSyntax> scenarios = [];
        while (Current is not null)
        {
            scenarios.Add(ParseScenario());
        }

        return new SyntaxTree(text, preamble, scenarios);
    }

    private ScenarioSyntax ParseScenario()
    {
        _taken.Clear();
        while (Current?.Kind == LineKind.Name)
        {
            Take(_taken.Count == 0 ? LineKind.Name : LineKind.Stray);
        }

        if (_taken.Count > 0 && Current is { IsOneNumber: true } && Following?.Kind == LineKind.Header)
        {
            Take(LineKind.Stray);
        }

        var header = SkipProse()?.Kind == LineKind.Header || IsAtHeaderOfStations ? Take(LineKind.Header) : null;
        var body = new ScenarioBody(header);
        for (; Current is not null && !EndsScenario(lines[_at], body, header); _at++)
        {
            cancellation.ThrowIfCancellationRequested();
            body.Add(lines[_at]);
        }

        return new ScenarioSyntax([.. _taken, .. body.Classify()], _taken.Count);
    }

    private bool EndsScenario(Line line, ScenarioBody body, LineSyntax? header) => line.Shape.Kind switch
    {
        // A header starts the next scenario, unless it repeats this one's counts directly below the header or above a route.
        LineKind.Header => !(body.LacksLines && ScenarioBody.CountsIn(new(LineKind.Header, line)) == body.Counts
            && (line.Number == header?.Line.Number + 1 || Following?.Kind == LineKind.Route)),

        // While lines are still due, brackets may be a late name, a heading such as "[Routes]", or a typo in a route.
        LineKind.Name => !(body.LacksLines && (Following?.Kind is LineKind.Station or LineKind.Route || line.Shape.EndsInConnection)),
        _ when !IsAboveStation || !body.IsPastStations => false,

        // A station below the routes starts a scenario that has lost its header, unless this scenario uses that station.
        LineKind.Station => !body.IsUndeclared(line[0]),
        null => line.Shape.CouldBeHeader || body.HasRoutes,
        _ => line.Shape.CouldBeHeader,
    };

    private LineShape? SkipProse()
    {
        while (IsAtProse)
        {
            Take(LineKind.Stray);
        }

        return Current;
    }

    private LineSyntax Take(LineKind kind)
    {
        cancellation.ThrowIfCancellationRequested();
        _taken.Add(new LineSyntax(kind, lines[_at++]));
        return _taken[_taken.Count - 1];
    }
}
