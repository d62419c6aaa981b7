using TrainEmpire.Core;
using TrainEmpire.Core.Model;

namespace TrainEmpire.Tests.Support;

internal static class Disguises
{
    /// <summary>A scenario with the same score, in another order and on another scale.</summary>
    public static Scenario MirroredAndScaled(this Scenario scenario, int scale)
    {
        int last = scenario.Stations.Count - 1;
        return new Scenario(
            scenario.Fuel * scale,
            scenario.Stations.Reverse()
                .Select(station => station with { X = station.Y * scale, Y = -station.X * scale, Destination = last - station.Destination })
                .ToValueList(),
            scenario.Routes.Reverse()
                .Select(
                    route => new Route(
                        last - route.Start,
                        route.Connections.Select(link => new Connection(last - link.To, last - link.From)).ToValueList()))
                .ToValueList());
    }
}
