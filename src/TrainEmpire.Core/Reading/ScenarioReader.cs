using TrainEmpire.Core.Diagnostics;
using TrainEmpire.Core.Model;
using TrainEmpire.Core.Syntax;

namespace TrainEmpire.Core.Reading;

/// <summary>Turns the lines of one scenario into a checked <see cref="Scenario"/>.</summary>
internal sealed class ScenarioReader(ProblemList problems, CancellationToken cancellation)
{
    private readonly int _errorsBefore = problems.Errors;
    private readonly StationNames _names = new(problems);

    public Header Header { get; private set; }

    /// <summary>The count that calls for more lines at the scenario's end, if one does.</summary>
    public DeclaredCount? CountCutShort { get; private set; }

    /// <summary>The scenario, or null if it has an error.</summary>
    public Scenario? Read(ScenarioSyntax syntax, bool isNameAtFault)
    {
        if (syntax.Header is null)
        {
            ReportNoHeader(syntax, isNameAtFault);

            // Stray lines would give nothing but false errors.
            if (syntax.Stations == 0 || syntax.Routes == 0)
            {
                return null;
            }
        }

        var headerLine = syntax.Header ?? syntax.First;
        Header = syntax.Header is null ? default : HeaderReader.Read(headerLine, problems);
        if (SortWithinLimits(syntax, headerLine) is not { } body)
        {
            return null;
        }

        var stations = StationReader.Read(body.Stations, _names, problems);
        int?[] destinations = [.. stations.Select(station => station.Destination is { } name ? _names.Find(name) : null)];
        bool hasSpareRoutes = body.Routes.Count > Header.Routes?.Value;
        RouteReader[] routeReaders =
        [
            .. body.Routes.Select((line, i) =>
                new RouteReader(line, hasSpareRoutes && i > 0 ? body.Routes[i - 1] : null, _names, problems, cancellation)),
        ];
        Route?[] routes = [.. routeReaders.Select(reader => reader.Read())];
        CheckTotalValue(stations);

        // Any number of stations may have been lost with the header, so unknown names mean nothing.
        if (syntax.Header is null)
        {
            return null;
        }

        CheckNamesAndCounts(stations.Length, routeReaders);
        if (problems.Errors > _errorsBefore)
        {
            return null;
        }

        // A part is null only where an error was reported.
        var scenario = new Scenario(
            Header.Fuel!.Value,
            stations.Select((station, i) => station.ToStation(destinations[i]!.Value)).ToValueList(),
            routes.Select(route => route!).ToValueList());
        Oddities.Report(scenario, headerLine, stations, problems);
        return scenario;
    }

    private ScenarioBody? SortWithinLimits(ScenarioSyntax syntax, Line headerLine)
    {
        if (syntax.BodyLength > syntax.Body.Count)
        {
            RefuseSize(headerLine, Wording.Count(syntax.BodyLength, "line"));
            return null;
        }

        var body = new ScenarioBody(syntax, Header, problems);
        if (body.Stations.Count <= Limits.Stations && body.Routes.Count <= Limits.Routes)
        {
            return body;
        }

        Header.Stations?.Check(body.Stations.Count, problems);
        Header.Routes?.Check(body.Routes.Count, problems);
        RefuseSize(headerLine, $"{Wording.Count(body.Stations.Count, "station")} and {Wording.Count(body.Routes.Count, "route")}");
        return null;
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

    /// <summary>A faulty name may hold the header, or be no name at all.</summary>
    private void ReportNoHeader(ScenarioSyntax syntax, bool isNameAtFault)
    {
        if (!isNameAtFault || (syntax.BodyLength > 0 && !new LineShape(syntax.First).HasComma))
        {
            var first = (syntax.Body.Count > 0 ? syntax.Body[0].Line : syntax.First).Content;
            problems.Add(
                Rule.MalformedHeader,
                first.Place,
                $"the scenario that starts here has no header; {HeaderReader.Form}, and a comment starts with '#'");
        }
    }

    /// <summary>A count is not at fault if it will be right once the faulty lines are mended.</summary>
    private void CheckNamesAndCounts(int stations, RouteReader[] routes)
    {
        long missingLines = Header.Stations?.Value - stations ?? 0;
        bool isCutShort = missingLines > 0 && routes.Length == 0;
        string? missingStation = new UnknownNames(_names, problems).Report(missingLines, hasRoutes: routes.Length > 0);
        if (Header.Stations?.Value != stations - _names.Repeats)
        {
            Header.Stations?.Check(stations, problems, missingStation);
        }

        if (!isCutShort && Header.Routes?.Value != routes.Count(route => !route.GoesOnFromAbove))
        {
            Header.Routes?.Check(routes.Length, problems);
        }

        CountCutShort = isCutShort ? Header.Stations : Header.Routes?.Value > routes.Length ? Header.Routes : null;
    }

    private void CheckTotalValue(StationSyntax[] stations)
    {
        long total = 0;
        foreach (var station in stations)
        {
            if (station.Value is { } value && (total += value.Value) > Limits.TotalValue)
            {
                string limit = Wording.Number(Limits.TotalValue);
                problems.Add(
                    Rule.LimitPassed,
                    value.Token.Place,
                    $"with {value.Token.Quoted} the scenario's values add up to more than the limit of {limit}");
                return;
            }
        }
    }
}
