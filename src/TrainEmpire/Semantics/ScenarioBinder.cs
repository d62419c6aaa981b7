using TrainEmpire.Diagnostics;
using TrainEmpire.Model;
using TrainEmpire.Syntax;

namespace TrainEmpire.Semantics;

/// <summary>Turns the lines of one scenario into a checked <see cref="Scenario"/>.</summary>
internal sealed class ScenarioBinder(ScenarioSyntax syntax, ProblemList problems, CancellationToken cancellation)
{
    private readonly LineSyntax[] _stations = [.. syntax.Stations], _routes = [.. syntax.Routes];

    public static string WhyNoHeader(Line line) => $"expected a header, as in '5,2,3', but found {line.Quoted}; a comment starts with '#'";

    /// <summary>The scenario, or null if it has an error.</summary>
    public Scenario? Bind(bool hasNameError)
    {
        // An invalid name line may hold the header, as in "[Map] 5,2,3", or may not start a scenario at all. Its own
        // error is then enough.
        if (syntax.Header is null && (!hasNameError || (syntax.Body.Any() && !syntax.First.Shape.HasComma)))
        {
            string form = FieldCheck.FormOf(LineKind.Header).Text;
            string message = $"the scenario that starts here has no header; {form}, and a comment starts with '#'";
            problems.Add(Rule.MalformedHeader, (syntax.Body.FirstOrDefault()?.Line ?? syntax.First).Span, message);
        }

        // A fragment is not bound, because it would give nothing but false errors.
        bool isFragment = syntax is { Header: null, IsFragment: true };
        ReportMisplacedLines(isFragment ? syntax.BodyStart : syntax.Lines.Count);
        return isFragment ? null : BindBody(syntax.Header is { } header ? FieldCheck.Check(header, problems) : null);
    }

    /// <summary>A route that is repeated, or lacks its start or any connection, may be a typo and not another train.</summary>
    private static bool AreDistinctAndComplete(Route[] routes, RouteBinder[] binders) =>
        routes.Distinct().Count() == routes.Length
        && routes.All(route => route.Connections.Count > 0) && !binders.Any(binder => binder.ContinuesRouteAbove);

    private Scenario? BindBody(Node[]? header)
    {
        // A malformed line gets its kind from the counts. While there is one, the number found is in doubt, so no new
        // count is offered.
        bool areClear = header is not null && (problems.FirstError is null || syntax.Header!.HasClearFields);
        bool isFixable = syntax.Body.All(line => line.Kind == line.Line.Shape.Kind || line.IsWellFormed);
        var stationCount = areClear ? DeclaredCount.Of(header!.Of(Role.StationCount), "station", Limits.Stations, isFixable) : null;
        var routeCount = areClear ? DeclaredCount.Of(header!.Of(Role.RouteCount), "route", Limits.Routes, isFixable) : null;
        if (_stations.Length > Limits.Stations || _routes.Length > Limits.Routes)
        {
            stationCount?.Check(_stations.Length, () => IsUnbrokenRun(stationCount, _stations), problems);
            routeCount?.Check(_routes.Length, () => IsUnbrokenRun(routeCount, _routes), problems);
            return null;
        }

        var names = new NameBinder(new StationTable(syntax), problems);
        Node[][] fields = Array.ConvertAll(_stations, names.Declare);
        int[] destinations = Array.ConvertAll(fields, names.BindDestination);
        var above = _routes.Length > routeCount?.Value ? _routes : [];
        var binders = _routes.Select((line, i) =>
            new RouteBinder(line, above.ElementAtOrDefault(i - 1)?.Line, names, problems)).ToArray();
        Route[] routes = Array.ConvertAll(binders, binder => binder.Bind(cancellation));
        CheckTotalValue(fields);

        // Stations may have been lost along with the header, so unknown names are not reported.
        if (header is null)
        {
            return null;
        }

        // A count is not reported if it will be right once a repeated station is removed or a broken route is joined.
        long missingLines = stationCount?.Value - _stations.Length ?? 0;
        string? missingStation = names.HasUnknown ? names.ReportUnknown(missingLines, hasRoutes: routes.Length > 0) : null;
        if (stationCount?.Value != _stations.Length - names.Repeats)
        {
            stationCount?.Check(
                _stations.Length, () => names.Repeats == 0 && IsUnbrokenRun(stationCount, _stations), problems, missingStation);
        }

        if ((missingLines <= 0 || routes.Length > 0) && routeCount?.Value != binders.Count(binder => !binder.ContinuesRouteAbove))
        {
            routeCount?.Check(routes.Length, () => AreDistinctAndComplete(routes, binders) && IsUnbrokenRun(routeCount, _routes), problems);
        }

        if (problems.FirstError is not null)
        {
            return null;
        }

        var symbols = names.Table.Stations;
        var stations = symbols.Zip(fields, (symbol, line) => new Station(
            symbol.Name,
            ValueOf(line, Role.X),
            ValueOf(line, Role.Y),
            symbols[destinations[symbol.Index]].Name,
            ValueOf(line, Role.Value)));
        var scenario = new Scenario(ValueOf(header, Role.Fuel), stations.ToValueList(), new(routes));
        ScenarioLints.Report(scenario, header[0].Line, fields, problems);
        return scenario;

        static int ValueOf(Node[] fields, Role role) => (int)fields.Of(role).Number.GetValueOrDefault();
    }

    private bool IsUnbrokenRun(DeclaredCount count, LineSyntax[] lines) => count.IsUnbrokenRun(lines.Select(one => one.Line), syntax.Lines);

    /// <param name="count">How many of the scenario's first lines to check.</param>
    private void ReportMisplacedLines(int count)
    {
        for (int i = 0; i < count; i++)
        {
            var (kind, line) = syntax.Lines[i];
            bool isAboveHeader = i < syntax.BodyStart;

            // A second name is not reported if the first is malformed: that one has its own error, and may not have been
            // meant as a name.
            if (kind == LineKind.Stray && !(isAboveHeader && line.Shape.Kind == LineKind.Name && syntax.Name is { IsWellFormed: false }))
            {
                var (message, earlier) = line.Shape switch
                {
                    { Kind: LineKind.Name } when isAboveHeader => ("the scenario already has a name; its header comes next", syntax.First),
                    { IsOneNumber: true } when isAboveHeader => ("the count of scenarios stands above the first scenario's name", null),
                    _ when isAboveHeader => (WhyNoHeader(line), null),
                    { Kind: LineKind.Name } when i == syntax.BodyStart => ("a scenario's name stands above its header", null),
                    { Kind: LineKind.Header } => ("the header stands twice; remove one", syntax.Header?.Line),
                    { Kind: LineKind.Route } => ($"{line.Quoted} is not a route of this scenario; a comment starts with '#'", null),
                    _ => ($"{line.Quoted} is not a header, a station or a route; a comment starts with '#'", null),
                };
                problems.Add(Rule.MisplacedLine, line.Span, message, earlier: earlier?.Span);
            }
        }

        if (count > syntax.BodyStart && _routes.Length > 0 && Array.Find(_stations, s => s.Line.Start > _routes[0].Line.End) is { } late)
        {
            string message = $"a station stands below the route on line {_routes[0].Line.Number}; all stations come first";
            problems.Add(Rule.MisplacedLine, late.Line[0].Span, message);
        }
    }

    private void CheckTotalValue(Node[][] stations)
    {
        long total = 0;
        foreach (var value in stations.Select(fields => fields.Of(Role.Value)))
        {
            if ((total += Math.Max(0, value.Number ?? 0)) > Limits.TotalValue)
            {
                string sum = $"with {value.Quoted} the scenario's values add up to more than";
                problems.Add(Rule.LimitPassed, value.Span, $"{sum} the limit of {Wording.Number(Limits.TotalValue)}");
                return;
            }
        }
    }
}
