using TrainEmpire.Core.Diagnostics;
using TrainEmpire.Core.Model;
using TrainEmpire.Core.Syntax;

namespace TrainEmpire.Core.Reading;

/// <summary>Turns the lines of one scenario into a checked <see cref="Scenario"/>, and reports each fault once.</summary>
internal sealed class ScenarioReader(ProblemList problems, CancellationToken cancellation)
{
    private readonly int _errorsBefore = problems.Errors;
    private readonly StationNames _names = new(problems);

    /// <summary>The scenario, or null if it has an error.</summary>
    public Scenario? Read(ScenarioSyntax syntax)
    {
        if (syntax.Header is not { } headerLine)
        {
            var first = (syntax.Body.Count > 0 ? syntax.Body[0].Line : syntax.First).Content;
            problems.Add(Rule.MalformedHeader, first.Place, $"the scenario has no header; {HeaderReader.Form}");
            return null;
        }

        var header = HeaderReader.Read(headerLine, problems);
        if (syntax.BodyLength > syntax.Body.Count)
        {
            RefuseSize(headerLine, Wording.Count(syntax.BodyLength, "line"));
            return null;
        }

        var body = ScenarioBody.Sort(syntax, header, problems);
        if (body.Stations.Count > Limits.Stations || body.Routes.Count > Limits.Routes)
        {
            CheckCounts(header, body, null);
            RefuseSize(headerLine, $"{Wording.Count(body.Stations.Count, "station")} and {Wording.Count(body.Routes.Count, "route")}");
            return null;
        }

        var stations = StationReader.Read(body.Stations, _names, problems);
        int?[] destinations = [.. stations.Select(station => station.Destination is { } name ? _names.Find(name) : null)];
        Route?[] routes = [.. body.Routes.Select(line => new RouteReader(line, _names, problems, cancellation).Read())];
        CheckTotalValue(stations);
        CheckCounts(header, body, _names.ReportUnknown(header.Stations?.Value - stations.Length ?? 0));
        if (problems.Errors > _errorsBefore)
        {
            return null;
        }

        // A part is null only where an error was reported.
        var scenario = new Scenario(
            header.Fuel!.Value,
            stations.Select((station, i) => new Station(NormalForm.Of(station.Name.Text), station.X!.Value, station.Y!.Value, destinations[i]!.Value, (int)station.Value!.Value.Value)).ToValueList(),
            routes.Select(route => route!).ToValueList());
        Oddities.Report(scenario, headerLine, stations, problems);
        return scenario;
    }

    private void RefuseSize(Line header, string size)
    {
        if (problems.Errors == _errorsBefore)
        {
            problems.Add(Rule.LimitPassed, header.Tokens.Next.Place, $"the scenario has {size}; the limit is {Limits.Stations} stations and {Limits.Routes} routes");
        }
    }

    private void CheckCounts(Header header, ScenarioBody body, string? missingStation)
    {
        header.Stations?.Check(body.Stations.Count, problems, missingStation);

        // A file that is cut short among the stations has lost its routes by the same fault.
        if (body.Routes.Count > 0 || !(header.Stations?.Value > body.Stations.Count))
        {
            header.Routes?.Check(body.Routes.Count, problems);
        }
    }

    private void CheckTotalValue(StationSyntax[] stations)
    {
        long total = 0;
        foreach (var station in stations)
        {
            if (station.Value is { } value && (total += value.Value) > Limits.TotalValue)
            {
                problems.Add(Rule.LimitPassed, value.Token.Place, $"with {value.Token.Quoted} the scenario's values add up to more than the limit of {Wording.Number(Limits.TotalValue)}");
                return;
            }
        }
    }
}
