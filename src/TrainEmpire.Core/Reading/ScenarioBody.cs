using TrainEmpire.Core.Diagnostics;
using TrainEmpire.Core.Syntax;

namespace TrainEmpire.Core.Reading;

/// <summary>The lines below a header, sorted into stations and routes.</summary>
internal sealed record ScenarioBody(List<Line> Stations, List<Line> Routes)
{
    /// <summary>
    /// An unclear line is a station or a route if the other lines call for one just there, and is else a stray.
    /// So is a line that only looks like one, if the header does not count it.
    /// </summary>
    public static ScenarioBody Sort(ScenarioSyntax syntax, Header header, ProblemList problems)
    {
        var body = new ScenarioBody([], []);
        long stationsWanted = header.Stations?.Value - syntax.Stations ?? 0;
        long routesWanted = header.Routes?.Value - syntax.Routes ?? int.MaxValue;
        int stationsToCome = syntax.Stations;
        bool isInOrder = true;
        foreach (var shape in syntax.Body)
        {
            var line = shape.Line;
            var first = line.Tokens.Next;
            var kind = shape.Kind == LineKind.Station && stationsWanted < 0 && first.LooksLikeComment ? LineKind.Unclear
                : shape.Kind == LineKind.Route && routesWanted < 0 && IsForeign(line, syntax) ? LineKind.Unclear
                : shape.Kind != LineKind.Unclear ? shape.Kind
                : shape.IsOneWord && body.Declares(first) ? LineKind.Route
                : body.Routes.Count == 0 && (stationsWanted > 0 || syntax.UndeclaredNames.Contains(first.Text)) ? LineKind.Station
                : stationsToCome == 0 && routesWanted > 0 ? LineKind.Route
                : LineKind.Unclear;
            if (kind == LineKind.Station)
            {
                if (isInOrder && body.Routes.Count > 0)
                {
                    problems.Add(
                        Rule.MisplacedLine,
                        first.Place,
                        $"a station stands below the route on line {body.Routes[0].Number}; all stations come first");
                    isInOrder = false;
                }

                body.Stations.Add(line);
            }
            else if (kind == LineKind.Route)
            {
                body.Routes.Add(line);
            }
            else
            {
                string what = shape.Kind == LineKind.Route ? "a route of this scenario" : "a header, a station or a route";
                problems.Add(Rule.MisplacedLine, line.Content.Place, $"{line.Content.Quoted} is not {what}; a comment starts with '#'");
            }

            stationsToCome -= shape.Kind == LineKind.Station ? 1 : 0;
            stationsWanted -= Gained(LineKind.Station);
            routesWanted -= Gained(LineKind.Route);

            int Gained(LineKind counted) => (kind == counted ? 1 : 0) - (shape.Kind == counted ? 1 : 0);
        }

        return body;
    }

    /// <summary>Text with a hyphen in it, or another scenario's route: most of its words are no stations here.</summary>
    private static bool IsForeign(Line line, ScenarioSyntax syntax)
    {
        var stations = new HashSet<string>(
            syntax.Body.Where(shape => shape.Kind == LineKind.Station).Select(shape => NormalForm.Of(shape.Line.Tokens.Next.Text)),
            StringComparer.OrdinalIgnoreCase);
        Token[] words = [.. line.AllTokens().Take(LineShape.TokensToJudge).Where(token => token.IsWord)];
        return words[0].LooksLikeComment || 2 * words.Count(word => stations.Contains(NormalForm.Of(word.Text))) < words.Length;
    }

    private bool Declares(Token name) => Stations.Exists(station => station.Tokens.Next.Text == name.Text);
}
