using TrainEmpire.Model;
using TrainEmpire.Solving.Common.Determinism;

namespace TrainEmpire.Solving.Common.Geometry;

/// <summary>A position in the form that the solver works on: plain arrays, and lengths that are rounded down.</summary>
internal sealed class Network
{
    private readonly Position _start;

    private Network(Position start, Goal goal, Track[] tracks)
    {
        (_start, Tracks) = (start, tracks);
        (Size, Value, Required) = (start.Scenario.Stations.Count, goal.Values, goal.Required);
        (Origin, Destination) = (new int[Size], new int[Size]);
        for (int wagon = 0; wagon < Size; wagon++)
        {
            (Origin[wagon], Destination[wagon]) = (start.WagonAt(wagon), start.Scenario.DestinationOf(wagon));
            bool isWorthMoving = !start.IsDelivered(wagon) && (Value[wagon] > 0 || Required.Contains(wagon));
            WagonsWorthMoving = isWorthMoving ? WagonsWorthMoving.With(wagon) : WagonsWorthMoving;
        }

        MostFuel = tracks.Max(track => track.Fuel);
        Yards = new Yards(Tracks, Size);
    }

    /// <summary>The number of stations, and so of wagons.</summary>
    public int Size { get; }

    public int Trains => Tracks.Length;

    /// <summary>The fuel of the train that has most. It sets the scale wherever lengths must fit into fewer bits.</summary>
    public long MostFuel { get; }

    /// <summary>For each wagon, the station where it stands at the start. Several may share one.</summary>
    public int[] Origin { get; }

    public int[] Destination { get; }

    /// <inheritdoc cref="Goal.Values"/>
    public int[] Value { get; }

    /// <inheritdoc cref="Goal.Required"/>
    public BitSet Required { get; }

    public BitSet WagonsWorthMoving { get; }

    public Track[] Tracks { get; }

    public Yards Yards { get; }

    /// <param name="start">A position with at least one train.</param>
    /// <param name="roundingUnit">What lengths are rounded down to a multiple of; at most the length 1.</param>
    public static Network Of(Position start, StepCounter steps, Goal? goal = null, long roundingUnit = 1)
    {
        var paths = new ShortestPaths(start.Scenario, roundingUnit, steps);
        var tracks = new Track[start.Scenario.Routes.Count];
        for (int train = 0; train < tracks.Length; train++)
        {
            var (at, fuel) = (start.TrainAt(train), start.TankOf(train).UpperBound);
            tracks[train] = new Track(at, fuel, Arc.WithinReach(start.Scenario, train, at, fuel, roundingUnit), paths);
        }

        return new Network(start, goal ?? Goal.Of(start.Scenario), tracks);
    }

    /// <summary>An easier network, in which one train burns no fuel.</summary>
    public Network WithFreeTrain(int train, StepCounter steps)
    {
        var track = Tracks[train];
        Arc[] arcs = [.. track.Arcs.SelectMany(arc => new Arc[] { new(arc.From, arc.To, 0), new(arc.To, arc.From, 0) }).Distinct()];
        Track[] tracks = [.. Tracks];
        tracks[train] = new Track(track.Start, track.Fuel, arcs, new ShortestPaths(_start.Scenario, roundingUnit: 1, steps));
        return new Network(_start, new Goal(Value, Required), tracks);
    }

    public int ValueOf(BitSet wagons)
    {
        int total = 0;
        foreach (int wagon in wagons)
        {
            total += Value[wagon];
        }

        return total;
    }

    /// <summary>The length of a connection, rounded down.</summary>
    public long LengthOf(int from, int to) => Length.OfSquare(_start.Scenario.SquaredDistance(from, to));

    /// <summary>Whether a station lies on the straight line between two others, and on the spot of neither.</summary>
    public bool LiesBetween(int station, int one, int other)
    {
        var stations = _start.Scenario.Stations;
        var (middle, a, b) = (stations[station], stations[one], stations[other]);
        long ax = (long)a.X - middle.X, ay = (long)a.Y - middle.Y, bx = (long)b.X - middle.X, by = (long)b.Y - middle.Y;
        return ax * by == ay * bx && (ax * bx) + (ay * by) < 0;
    }

    /// <summary>Spells hauls out one connection at a time, with the empty runs between them.</summary>
    public List<IndexedMove> MovesOf(ReadOnlySpan<Haul> hauls)
    {
        var moves = new List<IndexedMove>(2 * hauls.Length);
        int[] trainAt = Array.ConvertAll(Tracks, track => track.Start);
        foreach (var (train, wagon, from, to) in hauls)
        {
            RunTo(from, train, null);
            RunTo(to, train, wagon);
        }

        return moves;

        void RunTo(int end, int train, int? wagon)
        {
            foreach (var (from, to) in Tracks[train].Path(trainAt[train], end))
            {
                moves.Add(new IndexedMove(train, from, to, wagon));
            }

            trainAt[train] = end;
        }
    }

    /// <summary>A train that lacks the fuel for its hauls when nothing is rounded, or null if the hauls can be played.</summary>
    public int? OverdrawnTrain(ReadOnlySpan<Haul> hauls, StepCounter steps) => OverdrawnTrain(MovesOf(hauls), steps);

    /// <inheritdoc cref="OverdrawnTrain(ReadOnlySpan{Haul}, StepCounter)"/>
    public int? OverdrawnTrain(List<IndexedMove> moves, StepCounter steps)
    {
        Action<long> countSteps = steps.Take;
        Tank[] tanks = [.. Tracks.Select((_, train) => _start.TankOf(train))];
        foreach (var (train, from, to, _) in moves)
        {
            steps.Take(50);
            if (tanks[train].After(_start.Scenario.SquaredDistance(from, to), countSteps) is not { } tank)
            {
                return train;
            }

            tanks[train] = tank;
        }

        return null;
    }
}
