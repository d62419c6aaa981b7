using TrainEmpire.Core.Diagnostics;
using TrainEmpire.Core.Syntax;

namespace TrainEmpire.Core.Reading;

/// <summary>The lines below a header, sorted into stations and routes. Any other line is reported as a stray.</summary>
internal sealed class ScenarioBody
{
    private readonly ScenarioSyntax _syntax;
    private readonly ProblemList _problems;

    // How many more the header counts than there are. That is negative if it counts fewer.
    private long _stationsWanted;
    private long _routesWanted;

    private int _stationsToCome;
    private bool _isInOrder = true;

    public ScenarioBody(ScenarioSyntax syntax, Header header, ProblemList problems)
    {
        (_syntax, _problems, _stationsToCome) = (syntax, problems, syntax.Stations);
        _stationsWanted = header.Stations?.Value - syntax.Stations ?? 0;
        _routesWanted = header.Routes?.Value - syntax.Routes ?? int.MaxValue;
        foreach (var shape in syntax.Body)
        {
            Sort(shape);
        }
    }

    public List<Line> Stations { get; } = [];

    public List<Line> Routes { get; } = [];

    private void Sort(LineShape shape)
    {
        var line = shape.Line;
        switch (shape.Kind)
        {
            case LineKind.Station:
                _stationsToCome--;
                AddStation(line);
                break;
            case LineKind.Route when _routesWanted < 0 && IsForeign(line):
                _routesWanted++;
                ReportStray(line, "a route of this scenario");
                break;
            case LineKind.Route:
                Routes.Add(line);
                break;
            case LineKind.Header:
                var first = _syntax.Header?.Content.Place;
                _problems.Add(Rule.MisplacedLine, line.Content.Place, "the header stands twice; remove one", earlier: first);
                break;
            case LineKind.Unclear when IsMeantAsStation(shape):
                _stationsWanted--;
                AddStation(line);
                break;
            case LineKind.Unclear when IsBareRoute(shape) || (_stationsToCome == 0 && _routesWanted > 0):
                _routesWanted--;
                Routes.Add(line);
                break;
            default:
                ReportStray(line, "a header, a station or a route");
                break;
        }
    }

    private bool IsMeantAsStation(LineShape shape) =>
        Routes.Count == 0 && !IsBareRoute(shape) && (_stationsWanted > 0 || _syntax.UndeclaredNames.Contains(shape.Line.Tokens.Next.Text));

    /// <summary>A route with no connection is just a station's name.</summary>
    private bool IsBareRoute(LineShape shape) =>
        shape.IsOneWord && Stations.Exists(station => station.Tokens.Next.Text == shape.Line.Tokens.Next.Text);

    /// <summary>Text with a hyphen in it, or another scenario's route: most of its words are no stations here.</summary>
    private bool IsForeign(Line line)
    {
        var stations = new HashSet<string>(_syntax.DeclaredNames.Select(NormalForm.Of), StringComparer.OrdinalIgnoreCase);
        Token[] words = [.. line.AllTokens().Take(LineShape.TokensToJudge).Where(token => token.IsWord)];
        return 2 * words.Count(word => stations.Contains(NormalForm.Of(word.Text))) < words.Length;
    }

    private void AddStation(Line line)
    {
        if (Routes.Count > 0 && _isInOrder)
        {
            string message = $"a station stands below the route on line {Routes[0].Number}; all stations come first";
            _problems.Add(Rule.MisplacedLine, line.Tokens.Next.Place, message);
            _isInOrder = false;
        }

        Stations.Add(line);
    }

    private void ReportStray(Line line, string expected) =>
        _problems.Add(Rule.MisplacedLine, line.Content.Place, $"{line.Content.Quoted} is not {expected}; a comment starts with '#'");
}
