namespace TrainEmpire.Tests.Support;

internal static class Disguises
{
    public static Scenario WithFuel(this Scenario scenario, int fuel) => new(fuel, scenario.Stations.ToValueList(), scenario.Routes.ToValueList());

    public static Scenario WithValues(this Scenario scenario, Func<int, int> change) => new(
        scenario.Fuel,
        scenario.Stations.Select(station => station with { Value = change(station.Value) }).ToValueList(),
        scenario.Routes.ToValueList());

    /// <summary>A scenario with the same score, in another order and on another scale.</summary>
    public static Scenario MirroredAndScaled(this Scenario scenario, int scale)
    {
        return new Scenario(
            scenario.Fuel * scale,
            scenario.Stations.Reverse()
                .Select(station => station with { X = station.Y * scale, Y = -station.X * scale })
                .ToValueList(),
            scenario.Routes.Reverse()
                .Select(route => new Route(route.Start, route.Connections.Select(link => new Connection(link.To, link.From))))
                .ToValueList());
    }
}
