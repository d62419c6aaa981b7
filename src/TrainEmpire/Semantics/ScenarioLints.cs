using TrainEmpire.Diagnostics;
using TrainEmpire.Model;
using TrainEmpire.Syntax;

namespace TrainEmpire.Semantics;

/// <summary>Reports what is legal in a scenario but seldom intended, as warnings and suggestions.</summary>
internal static class ScenarioLints
{
    public static void Report(Scenario scenario, Line header, Node[][] lines, ProblemList problems)
    {
        if (!scenario.IsInsideContestLimits)
        {
            string limits = $"{Limits.ContestStations} stations, {Limits.ContestRoutes} routes and fuel {Limits.ContestFuel}";
            string message = $"the scenario is past the contest's {limits}, so the search limit applies to it";
            problems.Add(Rule.PastContestLimits, header.Span, message);
        }

        var served = BitSet.Of(scenario.Routes
            .SelectMany(route => route.Connections.SelectMany(link => new[] { link.From, link.To }).Append(route.Start))
            .Select(scenario.IndexOf));
        var reach = problems.HasRoomFor(Rule.StrandedWagon) ? WagonReach.Of(scenario) : null;
        var spots = new List<(int, int)>(lines.Length);
        for (int i = 0; i < lines.Length; i++)
        {
            var (station, name, destination) = (scenario.Stations[i], lines[i].Of(Role.StationName), lines[i].Of(Role.Destination));
            if (!served.Contains(i))
            {
                string message = $"station {name.Quoted} is on no route, so no train calls there; connect it or remove it";
                problems.Add(Rule.StationOnNoRoute, name.Span, message);
            }

            spots.Add((station.X, station.Y));
            if (spots.IndexOf(spots[i]) is var first && first < i && lines[first].Of(Role.StationName) is var other)
            {
                string fact = $"station {name.Quoted} stands on the same spot as {other.Quoted}";
                problems.Add(Rule.SameSpot, name.Span, $"{fact}; a connection between them costs no fuel", earlier: other.Span);
            }

            if (scenario.DestinationOf(i) == i)
            {
                string message = $"the wagon at {name.Quoted} starts at its destination, and scores without moving";
                problems.Add(Rule.AlreadyHome, destination.Span, message);
            }
            else if (reach?[i].Contains(scenario.DestinationOf(i)) is false)
            {
                string message = $"no train can bring the wagon at {name.Quoted} to {destination.Quoted}; it lacks track or fuel";
                problems.Add(Rule.StrandedWagon, destination.Span, message);
            }
        }
    }
}
