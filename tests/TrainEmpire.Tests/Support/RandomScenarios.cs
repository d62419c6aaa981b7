namespace TrainEmpire.Tests.Support;

/// <summary>A kind of scenario. Each number is the most that is drawn.</summary>
/// <param name="Homes">How many stations are destinations.</param>
internal sealed record RandomScenarios(int Stations, int Routes, int Fuel, int Width, int Height, int Connections, int Homes = 32)
{
    public Scenario Draw(int seed)
    {
        var random = new Random(seed);
        int size = NearlyAll(Stations);
        var stations = Enumerable.Range(0, size)
            .Select(
                i => new Station(
                    $"S{i}",
                    random.Next(Width + 1),
                    random.Next(Height + 1),
                    $"S{random.Next(Math.Min(Homes, size))}",
                    random.Next(20)))
            .ToValueList();
        var routes = Enumerable.Range(0, NearlyAll(Routes)).Select(_ => DrawRoute(random, size)).ToValueList();
        return new Scenario(random.Next(Fuel / 2, Fuel + 1), stations, routes);

        int NearlyAll(int most) => Math.Max(1, most - random.Next(2));
    }

    private Route DrawRoute(Random random, int size)
    {
        List<int> served = [random.Next(size)];
        List<(int From, int To)> connections = [];
        for (int tries = random.Next(Connections / 2, Connections + 1); tries > 0; tries--)
        {
            int from = served[random.Next(served.Count)], to = random.Next(size);
            if (from != to && !connections.Contains((from, to)) && !connections.Contains((to, from)))
            {
                connections.Add((from, to));
                served.Add(to);
            }
        }

        return new Route($"S{served[random.Next(served.Count)]}", connections.Select(link => new Connection($"S{link.From}", $"S{link.To}")));
    }
}
