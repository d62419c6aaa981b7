using System.Globalization;
using TrainEmpire.Core.Diagnostics;
using TrainEmpire.Core.Model;

namespace TrainEmpire.Core.Syntax;

/// <summary>Splits a file into its count line and its scenarios, one scenario at a time.</summary>
internal sealed class FileSyntax
{
    // More than the most scenarios have at their largest. Reading stops here, so that such a file is refused at once.
    private const int MostLines = (Limits.Scenarios + 2) * (2 + Limits.Stations + Limits.Routes);

    private readonly IEnumerator<Line> _lines;
    private readonly ProblemList _problems;
    private LineShape? _current;
    private LineShape? _following;
    private int _linesRead;

    public FileSyntax(string text, ProblemList problems, CancellationToken cancellation)
    {
        (_lines, _problems) = (Line.AllOf(text, cancellation).GetEnumerator(), problems);
        Advance();
        Advance();
        if (_current is { CouldBeTitle: true } && !IsAtHeaderOfStations)
        {
            Advance();
        }

        SkipStrayLines();
        if (_current is { IsOneNumber: true, Kind: LineKind.Unclear } && _following is not { Kind: LineKind.Station })
        {
            CountLine = _current.Value.Line;
            Advance();
            SkipStrayLines();
        }
    }

    public Line? CountLine { get; }

    public bool HasTooManyLines => _linesRead > MostLines;

    private bool IsAtHeaderOfStations => _current is { CouldBeHeader: true } && _following is { Kind: LineKind.Station };

    public ScenarioSyntax? NextScenario()
    {
        if (_current is not { } first)
        {
            return null;
        }

        var scenario = new ScenarioSyntax(first.Line);
        for (; _current is { Kind: LineKind.Name } name; Advance())
        {
            if (scenario.Name is not null)
            {
                _problems.Add(
                    Rule.MisplacedLine,
                    name.Line.Content.Place,
                    "the scenario already has a name; its header comes next",
                    earlier: first.Line.Content.Place);
            }

            scenario.Name ??= name.Line;
        }

        if (scenario.Name is not null && _current is { IsOneNumber: true } count && _following is { Kind: LineKind.Header })
        {
            _problems.Add(Rule.MisplacedLine, count.Line.Content.Place, "the count of scenarios stands above the first scenario's name");
            Advance();
        }

        SkipStrayLines();
        if (_current is { Kind: LineKind.Header } || IsAtHeaderOfStations)
        {
            scenario.Header = _current?.Line;
            Advance();
        }

        if (scenario.Header is not null && _current is { Kind: LineKind.Name } late && _following is { Kind: LineKind.Station })
        {
            _problems.Add(Rule.MisplacedLine, late.Line.Content.Place, "a scenario's name stands above its header");
            Advance();
        }

        for (int stations = StationsDeclaredBy(scenario.Header); _current is { } line && !EndsScenario(line, scenario, stations); Advance())
        {
            scenario.Add(line);
        }

        return scenario;
    }

    private static int StationsDeclaredBy(Line? header) =>
        int.TryParse(header?.Tokens.Next.Text, NumberStyles.None, CultureInfo.InvariantCulture, out int stations) ? stations : 0;

    /// <summary>Once a scenario has its stations and a route, a further station belongs to one whose header is lost.</summary>
    private bool EndsScenario(LineShape line, ScenarioSyntax scenario, int stations) =>
        line.Kind is LineKind.Name or LineKind.Header
        || (scenario.Stations >= stations && scenario.BodyLength > scenario.Stations && _following is { Kind: LineKind.Station }
            && (line.Kind == LineKind.Station || line.CouldBeHeader));

    private void SkipStrayLines()
    {
        for (; _current is { Kind: LineKind.Unclear, IsOneNumber: false } line && !IsAtHeaderOfStations; Advance())
        {
            if (_problems.HasRoomFor(Rule.MisplacedLine))
            {
                var content = line.Line.Content;
                _problems.Add(
                    Rule.MisplacedLine,
                    content.Place,
                    $"expected a header, as in '5,2,3', but found {content.Quoted}; a comment starts with '#'");
            }
        }
    }

    private void Advance() =>
        (_current, _following) = (_following, _lines.MoveNext() && ++_linesRead <= MostLines ? new LineShape(_lines.Current) : null);
}
