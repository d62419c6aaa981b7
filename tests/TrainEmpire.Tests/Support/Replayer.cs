using System.Numerics;

namespace TrainEmpire.Tests.Support;

/// <summary>Plays a plan by the rules of the game. It shares no code with the solver.</summary>
internal static class Replayer
{
    // Forty decimals tell apart all the trips in the tests.
    private static readonly BigInteger Unit = BigInteger.Pow(10, 40);

    /// <summary>Asserts that a plan earns the score, and that no single move can be left out of it.</summary>
    /// <param name="played">The moves that come before the plan.</param>
    public static void AssertEarns(int score, Scenario scenario, IReadOnlyList<Move> plan, params IEnumerable<Move> played)
    {
        Assert.Equal(score, Play(scenario, played.Concat(plan)));
        for (int skipped = 0; skipped < plan.Count; skipped++)
        {
            Assert.False(Play(scenario, played.Concat(plan.Where((_, i) => i != skipped))) >= score, $"Move {skipped + 1} is needless.");
        }
    }

    /// <summary>The score, or null if the plan breaks a rule.</summary>
    public static int? Play(Scenario scenario, IEnumerable<Move> plan)
    {
        var stations = scenario.Stations.ToDictionary(station => station.Name);
        var wagonAt = scenario.Stations.ToDictionary(station => station.Name, station => station.Name);
        string[] trainAt = [.. scenario.Routes.Select(route => route.Start)];
        var burnt = new BigInteger[trainAt.Length];
        foreach (var (number, from, to, wagon) in plan)
        {
            int train = number - 1;
            bool isConnected = scenario.Routes[train].Connections.Any(
                link => (link.From, link.To) == (from, to) || (link.To, link.From) == (from, to));
            if (!isConnected || trainAt[train] != from || (wagon is not null && (wagonAt[wagon] != from || stations[wagon].Destination == from)))
            {
                return null;
            }

            trainAt[train] = to;
            burnt[train] += Distance(stations[from], stations[to], Unit);
            if (wagon is not null)
            {
                wagonAt[wagon] = to;
            }
        }

        return burnt.Any(fuel => fuel > scenario.Fuel * Unit)
            ? null
            : scenario.Stations.Where(origin => wagonAt[origin.Name] == origin.Destination).Sum(origin => origin.Value);
    }

    /// <summary>The distance in some unit, rounded down.</summary>
    public static BigInteger Distance(Station a, Station b, BigInteger unit)
    {
        var square = (BigInteger.Pow((long)a.X - b.X, 2) + BigInteger.Pow((long)a.Y - b.Y, 2)) * unit * unit;
        var root = new BigInteger(Math.Sqrt((double)square) * 1.001);
        while (root * root > square)
        {
            root = (root + (square / root)) / 2;
        }

        return root;
    }
}
