using TrainEmpire.Core.Diagnostics;
using TrainEmpire.Core.Model;
using TrainEmpire.Core.Syntax;

namespace TrainEmpire.Core.Semantics;

/// <summary>Finds what is legal in a scenario but seldom meant.</summary>
internal static class Oddities
{
    public static void Report(Scenario scenario, Line header, Node[][] lines, ProblemList problems)
    {
        if (!scenario.IsInsideContestLimits)
        {
            string limits = $"{Limits.ContestStations} stations, {Limits.ContestRoutes} routes and fuel {Limits.ContestFuel}";
            problems.Add(
                Rule.PastContestLimits,
                header.Place,
                $"the scenario is past the contest's {limits}, so the search limit applies to it");
        }

        var served = BitSet.Of(scenario.Routes.Select(route => route.Start));
        foreach (var (from, to) in scenario.Routes.SelectMany(route => route.Connections))
        {
            served = served.With(from).With(to);
        }

        var reach = WagonReach.Of(scenario);
        for (int i = 0; i < lines.Length; i++)
        {
            var (station, name, destination) = (scenario.Stations[i], lines[i].Of(Role.StationName), lines[i].Of(Role.Destination));
            if (!served.Contains(i))
            {
                problems.Add(
                    Rule.StationOnNoRoute,
                    name.Place,
                    $"station {name.Quoted} is on no route, so no train calls there; connect it or remove it");
            }

            int first = 0;
            while (scenario.Stations[first].SquaredDistanceTo(station) > 0)
            {
                first++;
            }

            if (first < i && lines[first].Of(Role.StationName) is var other)
            {
                problems.Add(
                    Rule.SameSpot,
                    name.Place,
                    $"station {name.Quoted} stands on the same spot as {other.Quoted}; a connection between them costs no fuel",
                    earlier: other.Place);
            }

            if (station.Destination == i)
            {
                problems.Add(
                    Rule.AlreadyHome,
                    destination.Place,
                    $"the wagon at {name.Quoted} starts at its destination, and scores without moving");
            }
            else if (!reach[i].Contains(station.Destination) && problems.HasRoomFor(Rule.StrandedWagon))
            {
                problems.Add(
                    Rule.StrandedWagon,
                    destination.Place,
                    $"no train can bring the wagon at {name.Quoted} to {destination.Quoted}; it lacks track or fuel");
            }
        }
    }
}
