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
        var stations = scenario.Stations;
        int[] lastHaul = LastHaulsIn(plan, stations.Count);
        int?[] lastTrain = new int?[stations.Count];
        double[] fuel = new double[scenario.Routes.Count];
        fuel.AsSpan().Fill(scenario.Fuel);
        var moves = new PlayedMove[plan.Count];
        for (int i = 0; i < moves.Length; i++)
        {
            var move = plan[i];
            fuel[move.Train] -= Math.Sqrt(stations[move.From].SquaredDistanceTo(stations[move.To]));
            moves[i] = new PlayedMove(move, Rounded(fuel[move.Train]), 0, false, null);
            if (move.Wagon is { } wagon)
            {
                bool delivers = move.To == stations[wagon].Destination && i == lastHaul[wagon];
                int? giver = lastTrain[wagon] == move.Train ? null : lastTrain[wagon];
                moves[i] = moves[i] with { Points = delivers ? stations[wagon].Value : 0, Delivers = delivers, TakenOverFrom = giver };
                lastTrain[wagon] = move.Train;
            }
        }

        List<int> alreadyHome = [], leftBehind = [];
        for (int wagon = 0; wagon < stations.Count; wagon++)
        {
            int home = stations[wagon].Destination, end = lastHaul[wagon] < 0 ? wagon : plan[lastHaul[wagon]].To;
            if (wagon == home)
            {
                alreadyHome.Add(wagon);
            }

            if (end != home)
            {
                leftBehind.Add(wagon);
            }
        }

        (Moves, FuelLeft, AlreadyHome, LeftBehind) = (new(moves), Array.ConvertAll(fuel, Rounded), alreadyHome, leftBehind);
    }

    public ValueList<PlayedMove> Moves { get; }

    /// <summary>Each train's fuel at the end.</summary>
    public IReadOnlyList<double> FuelLeft { get; }

    /// <summary>The wagons that score without a move.</summary>
    public IReadOnlyList<int> AlreadyHome { get; }

    /// <summary>The wagons that do not score.</summary>
    public IReadOnlyList<int> LeftBehind { get; }

    /// <summary>For each wagon, the index of the last move that carries it, or -1.</summary>
    private static int[] LastHaulsIn(IReadOnlyList<Move> plan, int wagons)
    {
        int[] lastHaul = new int[wagons];
        lastHaul.AsSpan().Fill(-1);
        for (int i = 0; i < plan.Count; i++)
        {
            if (plan[i].Wagon is { } wagon)
            {
                lastHaul[wagon] = i;
            }
        }

        return lastHaul;
    }

    private static double Rounded(double fuel) => fuel > 0 ? Math.Round(fuel, FuelDecimals) : 0;
}
