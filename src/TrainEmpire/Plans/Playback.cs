using TrainEmpire.Model;

namespace TrainEmpire.Plans;

/// <summary>A move, with the fuel that it leaves and the points that it earns.</summary>
/// <param name="FuelLeft">The train's fuel after the move, rounded for display.</param>
/// <param name="Points">The wagon's value, if this move delivers it.</param>
/// <param name="TakenOverFrom">The other train that left the wagon here, if this move begins with a hand-off.</param>
internal readonly record struct PlayedMove(IndexedMove Move, double FuelLeft, int Points, bool Delivers, int? TakenOverFrom);

/// <summary>A plan played from the start, with each move's fuel, points and hand-off for display.</summary>
internal sealed class Playback
{
    private const int FuelDecimals = 6;

    private readonly Position[] _positions;

    /// <exception cref="InvalidOperationException">The plan breaks a rule.</exception>
    public Playback(Scenario scenario, IReadOnlyList<Move> plan)
    {
        _positions = new Position[plan.Count + 1];
        _positions[0] = scenario.Start;
        int?[] lastTrain = new int?[scenario.Stations.Count];
        var moves = new PlayedMove[plan.Count];
        for (int i = 0; i < moves.Length; i++)
        {
            var move = IndexedMove.Of(plan[i], scenario);
            Position before = _positions[i], after = _positions[i + 1] = before.Play(plan[i]);
            moves[i] = new PlayedMove(move, FuelOf(after, move.Train), after.Score - before.Score, Delivers: false, TakenOverFrom: null);
            if (move.Wagon is { } wagon)
            {
                int? giver = lastTrain[wagon] == move.Train ? null : lastTrain[wagon];
                moves[i] = moves[i] with { Delivers = after.IsDelivered(wagon), TakenOverFrom = giver };
                lastTrain[wagon] = move.Train;
            }
        }

        Moves = new ValueList<PlayedMove>(moves);
    }

    public ValueList<PlayedMove> Moves { get; }

    /// <summary>The start, and then the position after each move.</summary>
    public IReadOnlyList<Position> Positions => _positions;

    /// <summary>Each train's fuel at the end, rounded for display.</summary>
    public IReadOnlyList<double> FuelLeft => field ??= [.. End.Scenario.Routes.Select((_, train) => FuelOf(End, train))];

    /// <summary>The wagons that score without a move.</summary>
    public IReadOnlyList<int> AlreadyHome => field ??= [.. Wagons.Where(_positions[0].IsDelivered)];

    /// <summary>The wagons that do not score.</summary>
    public IReadOnlyList<int> LeftBehind => field ??= [.. Wagons.Where(wagon => !End.IsDelivered(wagon))];

    private Position End => _positions[_positions.Length - 1];

    private IEnumerable<int> Wagons => Enumerable.Range(0, End.Scenario.Stations.Count);

    private static double FuelOf(Position position, int train) => Math.Round(position.FuelLeft(train + 1), FuelDecimals);
}
