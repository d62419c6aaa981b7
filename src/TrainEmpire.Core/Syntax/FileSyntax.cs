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
        if (_current is { CouldBeTitle: true } title && !(title.CouldBeHeader && IsAboveStation))
        {
            Advance();
        }

        CountLine = ReadCountLine();
    }

    public Line? CountLine { get; }

    public bool HasTooManyLines => _linesRead > MostLines;

    private bool IsAboveStation => _following is { Kind: LineKind.Station };

    private Line? CountAtHand => _current is { IsOneNumber: true, Kind: LineKind.Unclear, Line: var line } && !IsAboveStation ? line : null;

    /// <summary>Where a header is due, whatever stands above the stations was meant as one.</summary>
    private bool IsAtHeaderOfStations => _current is { CouldBeHeader: true } or { Kind: LineKind.Unclear } && IsAboveStation;

    public ScenarioSyntax? NextScenario()
    {
        if (_current is not { } first)
        {
            return null;
        }

        var scenario = new ScenarioSyntax(first.Line);

        // A malformed name is reported later, and may not have been meant as one.
        bool isNameSound = _following is { Kind: LineKind.Name } && LineForms.Of(first.Line) == LineKind.Name;
        for (; _current is { Kind: LineKind.Name } name; Advance())
        {
            if (scenario.Name is not null && isNameSound)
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

        if (scenario.Header is not null && _current is { Kind: LineKind.Name } late && IsAboveStation)
        {
            _problems.Add(Rule.MisplacedLine, late.Line.Content.Place, "a scenario's name stands above its header");
            Advance();
        }

        var declared = CountsIn(scenario.Header);
        for (; _current is { } line && !EndsScenario(line, scenario, declared); Advance())
        {
            scenario.Add(line);
        }

        return scenario;
    }

    private static (int Stations, int Routes) CountsIn(Line? header) => (CountIn(header, field: 0), CountIn(header, field: 1));

    private static int CountIn(Line? header, int field) =>
        header?.AllTokens().ElementAtOrDefault(2 * field) is { IsWord: true } token
        && int.TryParse(token.Text, NumberStyles.None, CultureInfo.InvariantCulture, out int count) ? count : 0;

    /// <summary>Null if there are several, because there is no telling which is meant.</summary>
    private Line? ReadCountLine()
    {
        SkipStrayLines();
        if (CountAtHand is not { } first)
        {
            return null;
        }

        Line? only = first;
        for (SkipCount(); CountAtHand is { } another; SkipCount())
        {
            string message = $"the count of scenarios already stands on line {first.Number}; a header comes next, as in '5,2,3'";
            _problems.Add(Rule.MisplacedLine, another.Content.Place, message);
            only = null;
        }

        return only;

        void SkipCount()
        {
            Advance();
            SkipStrayLines();
        }
    }

    private bool EndsScenario(LineShape line, ScenarioSyntax scenario, (int Stations, int Routes) declared)
    {
        bool lacksLines = scenario.BodyLength < (long)declared.Stations + declared.Routes;
        return line.Kind switch
        {
            LineKind.Header => !(lacksLines && CountsIn(line.Line) == declared && IsCopyOfHeader(line.Line, scenario)),
            LineKind.Name => !(lacksLines && IsStrayInBrackets(line)),
            _ => scenario.HasStationsAndMore(declared.Stations) && StartsScenarioWithoutHeader(line, scenario),
        };
    }

    /// <summary>Anywhere else a header with the same counts starts the next scenario, and this one has lost lines.</summary>
    private bool IsCopyOfHeader(Line line, ScenarioSyntax scenario) =>
        line.Number == scenario.Header?.Number + 1 || _following is { Kind: LineKind.Route };

    /// <summary>A heading such as "[Routes]", or a route with a bracket too many.</summary>
    private bool IsStrayInBrackets(LineShape line) => _following is { Kind: LineKind.Station or LineKind.Route } || line.EndsInConnection;

    /// <summary>A late station belongs to the scenario above if that one uses its name.</summary>
    private bool StartsScenarioWithoutHeader(LineShape line, ScenarioSyntax above) => IsAboveStation && line.Kind switch
    {
        LineKind.Station => !above.UndeclaredNames.Contains(line.Line.Tokens.Next.Text),
        LineKind.Unclear => line.CouldBeHeader || above.Routes > 0,
        _ => line.CouldBeHeader,
    };

    private void SkipStrayLines()
    {
        for (; _current is { } line && IsProse(line); Advance())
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

    /// <summary>Whether a line is free text, where a header is due. A hyphen or a date may make it look like more.</summary>
    private bool IsProse(LineShape line) => line.Kind switch
    {
        LineKind.Unclear => !line.IsOneNumber && !IsAtHeaderOfStations,
        LineKind.Station or LineKind.Route => line.CouldBeTitle && !IsAboveStation,
        _ => false,
    };

    private void Advance() =>
        (_current, _following) = (_following, _lines.MoveNext() && ++_linesRead <= MostLines ? new LineShape(_lines.Current) : null);
}
