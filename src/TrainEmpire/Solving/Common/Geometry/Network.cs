using TrainEmpire.Model;
using TrainEmpire.Solving.Common.Determinism;

namespace TrainEmpire.Solving.Common.Geometry;

/// <summary>A scenario in the form that the solver works on: plain arrays and rounded lengths.</summary>
internal sealed class Network
{
    private readonly Scenario _scenario;

    private Network(Scenario scenario, Track[] tracks, bool exact)
    {
        _scenario = scenario;
        IsExact = exact;
        Size = scenario.Stations.Count;
        Fuel = Length.OfFuel(scenario.Fuel);
        Destination = [.. scenario.Stations.Select((_, wagon) => scenario.DestinationOf(wagon))];
        Value = [.. scenario.Stations.Select(station => station.Value)];
        WagonsWorthMoving = BitSet.Of(Enumerable.Range(0, Size).Where(wagon => Destination[wagon] != wagon && Value[wagon] > 0));
        Tracks = tracks;
        Yards = new Yards(Tracks, Size);
    }

    public bool IsExact { get; }

    /// <summary>The number of stations, and so of wagons.</summary>
    public int Size { get; }

    public int Trains => Tracks.Length;

    public long Fuel { get; }

    public int[] Destination { get; }

    public int[] Value { get; }

    public BitSet WagonsWorthMoving { get; }

    public Track[] Tracks { get; }

    public Yards Yards { get; }

    /// <param name="exact">Whether to settle close calls exactly while searching, rather than once for the final plan.</param>
    public static Network Of(Scenario scenario, bool exact, StepCounter steps) =>
        new(
            scenario,
            [.. scenario.Routes.Select((_, train) => new Track(scenario, scenario.StartOf(train), Arc.WithinReach(scenario, train), exact, steps))],
            exact);

    /// <summary>An easier network, in which one train burns no fuel.</summary>
    public Network WithFreeTrain(int train, StepCounter steps)
    {
        Arc[] arcs = [.. Tracks[train].Arcs.SelectMany(arc => new Arc[] { new(arc.From, arc.To, 0), new(arc.To, arc.From, 0) }).Distinct()];
        Track[] tracks = [.. Tracks];
        tracks[train] = new Track(_scenario, Tracks[train].Start, arcs, exact: false, steps);
        return new Network(_scenario, tracks, exact: false);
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

    /// <summary>Whether a station lies on the straight line between two others, and on the spot of neither.</summary>
    public bool LiesBetween(int station, int one, int other)
    {
        var (middle, a, b) = (_scenario.Stations[station], _scenario.Stations[one], _scenario.Stations[other]);
        long ax = (long)a.X - middle.X, ay = (long)a.Y - middle.Y, bx = (long)b.X - middle.X, by = (long)b.Y - middle.Y;
        return ax * by == ay * bx && (ax * bx) + (ay * by) < 0;
    }

    /// <summary>Spells hauls out one connection at a time, with the empty runs between them.</summary>
    public List<IndexedMove> MovesOf(Haul[] hauls)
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
            for (int at = trainAt[train], next; at != end; at = next)
            {
                next = Tracks[train].Next(at, end);
                moves.Add(new IndexedMove(train, at, next, wagon));
            }

            trainAt[train] = end;
        }
    }

    /// <summary>Whether every train has the fuel for its hauls, with no rounding.</summary>
    public bool HasFuelFor(Haul[] hauls, StepCounter steps)
    {
        Tank?[] tanks = [.. Tracks.Select((_, train) => _scenario.Start.TankOf(train))];
        foreach (var (train, from, to, _) in MovesOf(hauls))
        {
            steps.Take(50);
            tanks[train] = tanks[train]?.After(_scenario.SquaredDistance(from, to), steps.Take);
        }

        return Array.TrueForAll(tanks, tank => tank is not null);
    }
}
