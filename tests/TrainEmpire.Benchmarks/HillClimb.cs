using System.Diagnostics;
using TrainEmpire.Model;

namespace TrainEmpire.Benchmarks;

/// <summary>Looks for the scenarios inside the contest's limits that take the solver the most steps.</summary>
internal static class HillClimb
{
    private const int Starts = 200;
    private const int Patience = 400;

    /// <summary>The summit of each climb, the highest first.</summary>
    public static IEnumerable<(Scenario Scenario, long Steps)> Run(TimeSpan time, int seed)
    {
        var random = new Random(seed);
        var clock = Stopwatch.StartNew();
        List<(Scenario Scenario, long Steps)> summits = [];
        while (clock.Elapsed < time)
        {
            var kind = new RandomScenarios(
                Limits.ContestStations,
                Limits.ContestRoutes,
                Limits.ContestFuel,
                random.Next(1, 5),
                random.Next(1, 4),
                random.Next(10, 40));
            var best = Enumerable.Range(0, Starts).Select(_ => Measured(kind.Draw(random.Next()))).MaxBy(start => start.Steps);
            for (int failures = 0; failures < Patience && clock.Elapsed < time; failures++)
            {
                var near = Changed(best.Scenario, random);
                if (Measured(random.Next(2) == 0 ? near : Changed(near, random)) is var trial && trial.Steps >= best.Steps)
                {
                    (best, failures) = (trial, trial.Steps > best.Steps * 1.01 ? 0 : failures);
                }
            }

            summits.Add(best);
        }

        return summits.OrderByDescending(summit => summit.Steps);
    }

    private static (Scenario Scenario, long Steps) Measured(Scenario scenario) => (scenario, Solver.Solve(scenario).Steps);

    private static Scenario Changed(Scenario scenario, Random random)
    {
        Station[] stations = [.. scenario.Stations];
        Route[] routes = [.. scenario.Routes];
        int a = random.Next(stations.Length), b = random.Next(stations.Length), train = random.Next(routes.Length), fuel = scenario.Fuel;
        var route = routes[train];
        switch (random.Next(10))
        {
            case 0 or 1:
                stations[a] = stations[a] with { X = stations[a].X + random.Next(-1, 2), Y = stations[a].Y + random.Next(-1, 2) };
                break;
            case 2 or 3:
                stations[a] = stations[a] with { Destination = stations[b].Name };
                break;
            case 4:
                stations[a] = stations[a] with { Value = random.Next(1, 100) };
                break;
            case 5:
                routes[train] = new Route(stations[a].Name, route.Connections);
                break;
            case 6:
                fuel = Math.Clamp(fuel + random.Next(-1, 3), 1, Limits.ContestFuel);
                break;
            default:
                var link = new Connection(stations[a].Name, stations[b].Name);
                Connection[] others = [.. route.Connections.Except([link, new(link.To, link.From)])];
                routes[train] = new Route(route.Start, others.Length < route.Connections.Count || a == b ? others : [.. others, link]);
                break;
        }

        return IsInOnePiece(routes[train]) ? new Scenario(fuel, stations.ToValueList(), routes.ToValueList()) : Changed(scenario, random);
    }

    private static bool IsInOnePiece(Route route)
    {
        HashSet<string> reached = [route.Start];
        foreach (var (from, to) in route.Connections.SelectMany(_ => route.Connections).Where(link => reached.Contains(link.From) || reached.Contains(link.To)))
        {
            reached.UnionWith([from, to]);
        }

        return route.Connections.All(link => reached.Contains(link.From));
    }
}
