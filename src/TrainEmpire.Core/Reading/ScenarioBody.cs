using TrainEmpire.Core.Diagnostics;
using TrainEmpire.Core.Syntax;

namespace TrainEmpire.Core.Reading;

/// <summary>The lines below a header, sorted into stations and routes.</summary>
internal sealed record ScenarioBody(List<Line> Stations, List<Line> Routes)
{
    // A route names its stations long before this.
    private const int TokensToSearch = 200;

    /// <summary>An unclear line is a station or a route if the other lines call for one just there, and is else a stray.</summary>
    public static ScenarioBody Sort(ScenarioSyntax syntax, Header header, ProblemList problems)
    {
        var body = new ScenarioBody([], []);
        long stationsWanted = header.Stations?.Value - syntax.Stations ?? 0;
        long routesWanted = header.Routes?.Value - syntax.Routes ?? long.MaxValue;
        int stationsToCome = syntax.Stations;
        var undeclared = new Lazy<HashSet<string>>(() => UndeclaredNames(syntax.Body));
        bool isInOrder = true;
        foreach (var shape in syntax.Body)
        {
            var line = shape.Line;
            var kind = shape.Kind != LineKind.Unclear ? shape.Kind
                : shape.IsOneWord && body.Declares(line.Tokens.Next) ? LineKind.Route
                : body.Routes.Count == 0 && (stationsWanted > 0 || undeclared.Value.Contains(line.Tokens.Next.Text)) ? LineKind.Station
                : stationsToCome == 0 && routesWanted > 0 ? LineKind.Route
                : LineKind.Unclear;
            if (kind == LineKind.Station)
            {
                if (isInOrder && body.Routes.Count > 0)
                {
                    problems.Add(
                        Rule.MisplacedLine,
                        line.Tokens.Next.Place,
                        $"a station stands below the route on line {body.Routes[0].Number}; all stations come first");
                    isInOrder = false;
                }

                body.Stations.Add(line);
                stationsToCome -= shape.Kind == kind ? 1 : 0;
                stationsWanted -= shape.Kind == kind ? 0 : 1;
            }
            else if (kind == LineKind.Route)
            {
                body.Routes.Add(line);
                routesWanted -= shape.Kind == kind ? 0 : 1;
            }
            else
            {
                problems.Add(
                    Rule.MisplacedLine,
                    line.Content.Place,
                    $"{line.Content.Quoted} is not a header, a station or a route; a comment starts with '#'");
            }
        }

        return body;
    }

    private static HashSet<string> UndeclaredNames(IReadOnlyList<LineShape> lines)
    {
        var used = lines
            .Where(shape => shape.Kind is LineKind.Station or LineKind.Route)
            .SelectMany(shape => shape.Line.AllTokens().Take(TokensToSearch))
            .Where(token => token is { IsWord: true, LooksNumeric: false });
        var declared = lines.Where(shape => shape.Kind == LineKind.Station).Select(shape => shape.Line.Tokens.Next.Text);
        return [.. used.Select(name => name.Text).Except(declared)];
    }

    private bool Declares(Token name) => Stations.Exists(station => station.Tokens.Next.Text == name.Text);
}
