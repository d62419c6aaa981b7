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

        SkipStrayLines();
        for (Line? first = null; _current is { IsOneNumber: true, Kind: LineKind.Unclear, Line: var line } && !IsAboveLiveStation;)
        {
            // Of two counts, there is no telling which is meant.
            CountLine = first is null ? line : null;
            if (first is { } earlier)
            {
                string message = $"the count of scenarios already stands on line {earlier.Number}; a header comes next, as in '5,2,3'";
                problems.Add(Rule.MisplacedLine, line.Content.Place, message);
            }

            first ??= line;
            Advance();
            SkipStrayLines();
        }
    }

    public Line? CountLine { get; }

    public bool HasTooManyLines => _linesRead > MostLines;

    private bool IsAboveStation => _following is { Kind: LineKind.Station };

    /// <summary>A name may start with "//", but more likely that is a station which was meant to be commented out.</summary>
    private bool IsAboveLiveStation => _following is { Kind: LineKind.Station, Line.Tokens.Next.LooksLikeComment: false };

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

        SkipCopiesOf(scenario.Header);
        if (scenario.Header is not null && _current is { Kind: LineKind.Name } late && IsAboveStation)
        {
            _problems.Add(Rule.MisplacedLine, late.Line.Content.Place, "a scenario's name stands above its header");
            Advance();
        }

        var declared = (CountIn(scenario.Header, field: 0), CountIn(scenario.Header, field: 1));
        for (; _current is { } line && !EndsScenario(line, scenario, declared); Advance())
        {
            scenario.Add(line);
        }

        return scenario;
    }

    private static int CountIn(Line? header, int field) =>
        header?.AllTokens().ElementAtOrDefault(2 * field) is { IsWord: true } token
        && int.TryParse(token.Text, NumberStyles.None, CultureInfo.InvariantCulture, out int count) ? count : 0;

    private bool EndsScenario(LineShape line, ScenarioSyntax scenario, (int Stations, int Routes) declared) => line.Kind switch
    {
        LineKind.Header => true,

        // Among lines that are still due it is a stray, such as "[Routes]", or one of them with a bracket too many.
        LineKind.Name => scenario.BodyLength >= (long)declared.Stations + declared.Routes
            || (_following is not { Kind: LineKind.Station or LineKind.Route } && !line.EndsInConnection),

        // Once a scenario has its stations and a route, a station that it does not name belongs to one whose header is lost.
        _ => scenario.HasStationsAndMore(declared.Stations) && IsAboveStation
            && (line.Kind == LineKind.Station
                ? !scenario.UndeclaredNames.Contains(line.Line.Tokens.Next.Text)
                : line.CouldBeHeader || (line.Kind == LineKind.Unclear && scenario.Routes > 0)),
    };

    /// <summary>A header that calls for no lines is a whole scenario, which may well be repeated.</summary>
    private void SkipCopiesOf(Line? header)
    {
        if (header is not { Content: var first } || CountIn(header, field: 0) == 0)
        {
            return;
        }

        for (; _current is { Kind: LineKind.Header, Line.Content: var copy } && copy.Text == first.Text; Advance())
        {
            _problems.Add(Rule.MisplacedLine, copy.Place, "the header stands twice; remove one", earlier: first.Place);
        }
    }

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
        LineKind.Station or LineKind.Route => line.Line.Tokens.Next.LooksLikeComment || (line.CouldBeTitle && !IsAboveStation),
        _ => false,
    };

    private void Advance() =>
        (_current, _following) = (_following, _lines.MoveNext() && ++_linesRead <= MostLines ? new LineShape(_lines.Current) : null);
}
