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
            ReportNoHeader(syntax);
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
            header.Stations?.Check(body.Stations.Count, problems);
            header.Routes?.Check(body.Routes.Count, problems);
            RefuseSize(headerLine, $"{Wording.Count(body.Stations.Count, "station")} and {Wording.Count(body.Routes.Count, "route")}");
            return null;
        }

        var stations = StationReader.Read(body.Stations, _names, problems);
        int?[] destinations = [.. stations.Select(station => station.Destination is { } name ? _names.Find(name) : null)];
        RouteReader[] routeReaders = [.. body.Routes.Select(line => new RouteReader(line, _names, problems, cancellation))];
        Route?[] routes = [.. routeReaders.Select(reader => reader.Read())];
        CheckTotalValue(stations);
        CheckCounts(header, stations, routeReaders, _names.ReportUnknown(header.Stations?.Value - stations.Length ?? 0));
        if (problems.Errors > _errorsBefore)
        {
            return null;
        }

        // A part is null only where an error was reported.
        var scenario = new Scenario(
            header.Fuel!.Value,
            stations.Select((station, i) => station.ToStation(destinations[i]!.Value)).ToValueList(),
            routes.Select(route => route!).ToValueList());
        Oddities.Report(scenario, headerLine, stations, problems);
        return scenario;
    }

    private void RefuseSize(Line header, string size)
    {
        if (problems.Errors == _errorsBefore)
        {
            problems.Add(
                Rule.LimitPassed,
                header.Tokens.Next.Place,
                $"the scenario has {size}; the limit is {Limits.Stations} stations and {Limits.Routes} routes");
        }
    }

    /// <summary>A header on the name's line is reported with the name.</summary>
    private void ReportNoHeader(ScenarioSyntax syntax)
    {
        if (syntax.Name is not { } name || !new LineShape(name).HasComma)
        {
            var first = (syntax.Body.Count > 0 ? syntax.Body[0].Line : syntax.First).Content;
            problems.Add(
                Rule.MalformedHeader,
                first.Place,
                $"the scenario that starts here has no header; {HeaderReader.Form}, and a comment starts with '#'");
        }
    }

    /// <summary>A count is not at fault if it will be right once the faulty lines are mended.</summary>
    private void CheckCounts(Header header, StationSyntax[] stations, RouteReader[] routes, string? missingStation)
    {
        if (header.Stations?.Value != stations.Length - _names.Repeats + stations.Count(station => station.IsTwoInOne))
        {
            header.Stations?.Check(stations.Length, problems, missingStation);
        }

        bool isCutShort = routes.Length == 0 && header.Stations?.Value > stations.Length;
        if (!isCutShort && header.Routes?.Value != routes.Sum(route => route.RoutesMeant))
        {
            header.Routes?.Check(routes.Length, problems);
        }
    }

    private void CheckTotalValue(StationSyntax[] stations)
    {
        long total = 0;
        foreach (var station in stations)
        {
            if (station.Value is { } value && (total += value.Value) > Limits.TotalValue)
            {
                problems.Add(
                    Rule.LimitPassed,
                    value.Token.Place,
                    $"with {value.Token.Quoted} the scenario's values add up to more than the limit of {Wording.Number(Limits.TotalValue)}");
                return;
            }
        }
    }
}
