using System.Diagnostics.CodeAnalysis;
using System.Globalization;
using TrainEmpire.Model;

namespace TrainEmpire;

/// <summary>
/// Where every train and wagon stands after some moves, and the fuel that is left. A position is immutable: playing a move gives
/// a new one, so keeping the old one is all that undo takes, and threads may share it. Fuel is compared exactly.
/// Two positions are equal only if they are the same object.
/// </summary>
public sealed class Position
{
    private readonly TrainState[] _trains;
    private readonly byte[] _wagonAt;

    internal Position(Scenario scenario)
    {
        var tank = new Tank(scenario.Fuel);
        Scenario = scenario;
        _trains = [.. scenario.Routes.Select((_, train) => new TrainState(scenario.StartOf(train), tank))];
        _wagonAt = [.. scenario.Stations.Select((_, wagon) => (byte)wagon)];
        Score = scenario.Stations.Where((_, wagon) => IsDelivered(wagon)).Sum(station => station.Value);
    }

    private Position(Position before, IndexedMove move, Tank tank)
    {
        (Scenario, Score, _wagonAt) = (before.Scenario, before.Score, before._wagonAt);
        _trains = before._trains.AsSpan().ToArray();
        _trains[move.Train] = new TrainState(move.To, tank);
        if (move.Wagon is { } wagon)
        {
            _wagonAt = _wagonAt.AsSpan().ToArray();
            _wagonAt[wagon] = (byte)move.To;
            Score += IsDelivered(wagon) ? Scenario.Stations[wagon].Value : 0;
        }
    }

    /// <summary>The scenario that is being played.</summary>
    public Scenario Scenario { get; }

    /// <summary>The sum of the values of the wagons that are delivered, those that started at their destinations included.</summary>
    public int Score { get; }

    /// <summary>Every legal move: by train, then by the station that it goes to, the empty run before those with a wagon.</summary>
    public IReadOnlyList<Move> LegalMoves => field ??= ListLegalMoves().Select(move => move.Named(Scenario)).ToValueList();

    /// <summary>The name of the station where a train is.</summary>
    /// <param name="train">The train, counted from 1.</param>
    /// <exception cref="ArgumentOutOfRangeException">The scenario has no such train.</exception>
    public string StationOfTrain(int train) => NameOf(TrainAt(IndexOfTrain(train)));

    /// <summary>The name of the station where a wagon is.</summary>
    /// <param name="wagon">The wagon, called after the station where it started.</param>
    /// <exception cref="ArgumentException">The scenario has no such wagon.</exception>
    public string StationOfWagon(string wagon) => NameOf(WagonAt(IndexOfWagon(wagon)));

    /// <summary>Whether a wagon is at its destination.</summary>
    /// <inheritdoc cref="StationOfWagon"/>
    public bool IsDelivered(string wagon) => IsDelivered(IndexOfWagon(wagon));

    /// <summary>A train's fuel, for display. It is rounded, so ask <see cref="TryPlay"/> whether it is enough for a move.</summary>
    /// <inheritdoc cref="StationOfTrain"/>
    public double FuelLeft(int train) => Math.Max(0, TankOf(IndexOfTrain(train)).Estimate);

    /// <summary>The position after a move.</summary>
    /// <exception cref="InvalidOperationException">The move is illegal. The message is that of <see cref="WhyIllegal"/>.</exception>
    public Position Play(Move move) => TryPlay(move, out var next, out var error) ? next : throw new InvalidOperationException(Explain(move, error));

    /// <summary>Plays a move if it is legal.</summary>
    /// <param name="move">The move.</param>
    /// <param name="next">The position after the move; null if the move is illegal.</param>
    /// <param name="error">Why the move is illegal; <see cref="MoveError.None"/> if it is legal.</param>
    /// <returns>Whether the move is legal.</returns>
    public bool TryPlay(Move move, [NotNullWhen(true)] out Position? next, out MoveError error)
    {
        var indexed = IndexedMove.Of(move, Scenario);
        error = Check(indexed, out var tank);
        next = error == MoveError.None ? new Position(this, indexed, tank!) : null;
        return next is not null;
    }

    /// <summary>A sentence that tells a player why a move is illegal, or null if it is legal.</summary>
    public string? WhyIllegal(Move move) => TryPlay(move, out _, out var error) ? null : Explain(move, error);

    /// <summary>The score, and where each train is with how much fuel.</summary>
    public override string ToString() => FormattableString.Invariant($"Score {Score}") + string.Concat(
        Enumerable.Range(1, _trains.Length).Select(train => $"; train {train} at {StationOfTrain(train)} with fuel {Shown(FuelLeft(train))}"));

    internal int TrainAt(int train) => _trains[train].Station;

    internal Tank TankOf(int train) => _trains[train].Tank;

    internal int WagonAt(int wagon) => _wagonAt[wagon];

    internal bool IsDelivered(int wagon) => _wagonAt[wagon] == Scenario.DestinationOf(wagon);

    private static string Shown(double fuel) => fuel.ToString("0.###", CultureInfo.InvariantCulture);

    /// <summary>The rules of the game. Every other member asks here.</summary>
    /// <param name="tank">The train's tank after the move, if the train can make it.</param>
    private MoveError Check(IndexedMove move, out Tank? tank)
    {
        var (train, from, to, load) = move;
        tank = null;
        return (uint)train >= _trains.Length ? MoveError.NoSuchTrain
            : TrainAt(train) != from ? MoveError.TrainIsElsewhere
            : to < 0 || !Scenario.NeighboursOf(train, from).Contains(to) ? MoveError.NoSuchConnection
            : (tank = TankOf(train).After(Scenario.SquaredDistance(from, to))) is null ? MoveError.TooLittleFuel
            : load is not { } wagon ? MoveError.None
            : wagon < 0 || WagonAt(wagon) != from ? MoveError.WagonIsNotThere
            : IsDelivered(wagon) ? MoveError.WagonIsDelivered
            : MoveError.None;
    }

    private IEnumerable<IndexedMove> ListLegalMoves()
    {
        for (int train = 0; train < _trains.Length; train++)
        {
            int from = TrainAt(train);
            int?[] loads = [null, .. Enumerable.Range(0, _wagonAt.Length).Where(wagon => WagonAt(wagon) == from)];
            foreach (int to in Scenario.NeighboursOf(train, from))
            {
                foreach (var move in loads.Select(load => new IndexedMove(train, from, to, load)).Where(move => Check(move, out _) == MoveError.None))
                {
                    yield return move;
                }
            }
        }
    }

    private string Explain(Move move, MoveError error)
    {
        var (train, from, to, wagon) = move;
        return error switch
        {
            MoveError.NoSuchTrain => NoSuchTrain(train),
            MoveError.TrainIsElsewhere => $"Train {train} is at '{StationOfTrain(train)}', not at '{from}'.",
            MoveError.NoSuchConnection => $"The route of train {train} has no connection from '{from}' to '{to}'.",
            MoveError.TooLittleFuel => $"Train {train} has too little fuel to get from '{from}' to '{to}': {Shortfall(move)}.",
            MoveError.WagonIsNotThere when Scenario.IndexOf(wagon) < 0 => NoSuchWagon(wagon),
            MoveError.WagonIsNotThere => $"Wagon '{wagon}' is at '{StationOfWagon(wagon!)}', not at '{from}'.",
            _ => $"Wagon '{wagon}' is delivered, and stays at '{from}'.",
        };
    }

    private string Shortfall(Move move)
    {
        string needed = Shown(Scenario[move.From].DistanceTo(Scenario[move.To])), left = Shown(FuelLeft(move.Train));
        return needed == left ? $"that takes a little more than the {left} that it has" : $"that takes {needed}, and it has {left}";
    }

    private static string NoSuchWagon(string? wagon) => $"There is no wagon '{wagon}'; a wagon is called after the station where it started.";

    private string NoSuchTrain(int train) =>
        FormattableString.Invariant($"There is no train {train}; trains count from 1, and the scenario has {_trains.Length}.");

    private string NameOf(int station) => Scenario.Stations[station].Name;

    private int IndexOfTrain(int train) =>
        train >= 1 && train <= _trains.Length ? train - 1 : throw new ArgumentOutOfRangeException(nameof(train), NoSuchTrain(train));

    private int IndexOfWagon(string wagon) =>
        Scenario.IndexOf(wagon) is >= 0 and int index ? index : throw new ArgumentException(NoSuchWagon(wagon), nameof(wagon));

    private readonly record struct TrainState(int Station, Tank Tank);
}
