using TrainEmpire.Core.Model;

namespace TrainEmpire.Core.Plans;

/// <summary>A move, with what comes of it.</summary>
/// <param name="FuelLeft">For display only: it is rounded, and no decision rests on it.</param>
/// <param name="Points">The wagon's value, if this move is the one that brings it home for good.</param>
/// <param name="TakenOverFrom">The other train that left the wagon here, if this move begins with a hand-off.</param>
internal readonly record struct PlayedMove(Move Move, double FuelLeft, int Points, bool Delivers, int? TakenOverFrom);

/// <summary>A plan played through, for showing it to people.</summary>
internal sealed class Playback
{
    private const int FuelDecimals = 6;

    public Playback(Scenario scenario, IReadOnlyList<Move> plan)
    {
        int[] wagonAt = WagonsAfter(scenario, plan);
        int?[] lastTrain = new int?[wagonAt.Length];
        double[] fuel = [.. scenario.Routes.Select(_ => (double)scenario.Fuel)];
        var moves = new PlayedMove[plan.Count];
        for (int i = 0; i < plan.Count; i++)
        {
            var move = plan[i];
            fuel[move.Train] -= Math.Sqrt(scenario.Stations[move.From].SquaredDistanceTo(scenario.Stations[move.To]));
            moves[i] = new PlayedMove(move, Rounded(fuel[move.Train]), 0, false, null);
            if (move.Wagon is { } wagon)
            {
                var origin = scenario.Stations[wagon];
                bool delivers = move.To == origin.Destination && !plan.Skip(i + 1).Any(later => later.Wagon == wagon);
                int? giver = lastTrain[wagon] == move.Train ? null : lastTrain[wagon];
                moves[i] = moves[i] with { Points = delivers ? origin.Value : 0, Delivers = delivers, TakenOverFrom = giver };
                lastTrain[wagon] = move.Train;
            }
        }

        var wagons = Enumerable.Range(0, wagonAt.Length);
        Moves = moves;
        FuelLeft = [.. fuel.Select(Rounded)];
        AlreadyHome = [.. wagons.Where(wagon => scenario.Stations[wagon].Destination == wagon)];
        LeftBehind = [.. wagons.Where(wagon => scenario.Stations[wagon].Destination != wagonAt[wagon])];
    }

    public IReadOnlyList<PlayedMove> Moves { get; }

    /// <summary>Each train's fuel at the end.</summary>
    public IReadOnlyList<double> FuelLeft { get; }

    /// <summary>The wagons that score without a move.</summary>
    public IReadOnlyList<int> AlreadyHome { get; }

    /// <summary>The wagons that do not score.</summary>
    public IReadOnlyList<int> LeftBehind { get; }

    private static int[] WagonsAfter(Scenario scenario, IReadOnlyList<Move> plan)
    {
        int[] wagonAt = [.. Enumerable.Range(0, scenario.Stations.Count)];
        foreach (var move in plan)
        {
            if (move.Wagon is { } wagon)
            {
                wagonAt[wagon] = move.To;
            }
        }

        return wagonAt;
    }

    private static double Rounded(double fuel) => fuel > 0 ? Math.Round(fuel, FuelDecimals) : 0;
}
