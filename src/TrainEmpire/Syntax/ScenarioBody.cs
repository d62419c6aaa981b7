using TrainEmpire.Model;
using TrainEmpire.Text;

namespace TrainEmpire.Syntax;

/// <summary>
/// Collects the lines below a header, and gives each its kind. A line of unclear shape gets the kind that the
/// header's counts still call for.
/// </summary>
internal sealed class ScenarioBody(LineSyntax? header)
{
    // Only so many lines are searched for a name, so that the time for a huge scenario is not quadratic.
    private const int MaxLines = 2 * (Limits.Stations + Limits.Routes);

    private readonly List<Line> _lines = [];
    private int _stations, _routes;

    public (long? Stations, long? Routes) Counts { get; } = CountsIn(header);

    public bool HasRoutes => _routes > 0;

    public bool LacksLines => _lines.Count < (Counts.Stations ?? 0) + (Counts.Routes ?? 0);

    /// <summary>
    /// Whether the stations are complete and another line has followed them. An unclear line above a route is counted as a station.
    /// </summary>
    public bool IsPastStations => _lines.Count > _stations && (HasRoutes ? _lines.Count - _routes : _stations) >= (Counts.Stations ?? 0);

    private IEnumerable<Token> Declared => _lines.Take(MaxLines).Where(line => line.Shape.Kind == LineKind.Station).Select(line => line[0]);

    public static (long? Stations, long? Routes) CountsIn(LineSyntax? header) =>
        (header?[Role.StationCount].Number, header?[Role.RouteCount].Number);

    public void Add(Line line)
    {
        _lines.Add(line);
        _stations += line.Shape.Kind == LineKind.Station ? 1 : 0;
        _routes += line.Shape.Kind == LineKind.Route ? 1 : 0;
    }

    /// <summary>Whether a word is used as a station's name in these lines, but declared by none of them.</summary>
    public bool IsUndeclared(Token word) =>
        word is { IsWord: true, LooksNumeric: false } && _lines.Count <= MaxLines && !Contains(Declared, word)
        && Contains(_lines.Where(line => line.Shape.Kind is LineKind.Station or LineKind.Route).SelectMany(FirstTokens), word);

    public List<LineSyntax> Classify()
    {
        // If the header has a field too few or too many, it is unclear which numbers are the counts, so they are ignored.
        var (stations, routes) = Counts != (_stations, _routes) && header is { HasClearFields: false } ? default : Counts;
        long stationsWanted = stations - _stations ?? 0, routesWanted = routes - _routes ?? int.MaxValue, stationsToCome = _stations;
        List<LineSyntax> classified = new(_lines.Count);
        var namesAbove = classified.Take(MaxLines).Where(line => line.Kind == LineKind.Station).Select(station => station.Line[0]);
        bool isInRoutes = false;
        foreach (var line in _lines)
        {
            var shape = line.Shape.Kind;
            var kind = shape switch
            {
                LineKind.Station => LineKind.Station,
                LineKind.Route => routesWanted < 0 && classified.Count < MaxLines && IsForeign(line) ? LineKind.Stray : LineKind.Route,
                null when line.Shape.IsOneWord && Contains(namesAbove, line[0]) => LineKind.Route,
                null when !isInRoutes && (stationsWanted > 0 || IsUndeclared(line[0])) => LineKind.Station,
                null when stationsToCome == 0 && routesWanted > 0 => LineKind.Route,
                _ => LineKind.Stray,
            };
            stationsToCome -= shape == LineKind.Station ? 1 : 0;
            stationsWanted -= shape is null && kind == LineKind.Station ? 1 : 0;
            routesWanted += (shape == LineKind.Route ? 1 : 0) - (kind == LineKind.Route ? 1 : 0);
            isInRoutes |= kind == LineKind.Route;
            classified.Add(new LineSyntax(kind, line));
        }

        return classified;
    }

    private static IEnumerable<Token> FirstTokens(Line line) => line.Tokens.Take(200);

    private static bool Contains(IEnumerable<Token> tokens, Token word) => tokens.Any(token => token.Value.SequenceEqual(word.Value));

    /// <summary>
    /// Whether most words of a route-shaped line are no stations of this scenario. It is then hyphenated prose, or
    /// another scenario's route.
    /// </summary>
    private bool IsForeign(Line line)
    {
        HashSet<string> stations = [.. Declared.Select(name => Unicode.FoldCase(name.Name))];
        Token[] words = [.. line.Tokens.Take(LineShape.MaxTokens).Where(token => token.IsWord)];
        return 2 * words.Count(word => stations.Contains(Unicode.FoldCase(word.Name))) < words.Length;
    }
}
