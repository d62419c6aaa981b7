using TrainEmpire.Core.Model;

namespace TrainEmpire.Core.Solving;

/// <summary>The part of a route that its train has the fuel to use, with the shortest paths on it.</summary>
internal sealed class Track
{
    private readonly Scenario _scenario;
    private readonly int _size;
    private readonly long[] _distance;
    private readonly byte[] _next;

    /// <param name="exact">Whether two paths that rounding cannot tell apart are compared exactly.</param>
    public Track(Scenario scenario, Route route, bool exact)
    {
        _scenario = scenario;
        _size = scenario.Stations.Count;
        _distance = new long[_size * _size];
        _next = new byte[_size * _size];
        Start = route.Start;

        long fuel = Length.OfFuel(scenario.Fuel);
        Arcs = Arc.WithinReach(scenario, route);
        FindShortestPaths(fuel, exact);
        Stations = [.. Enumerable.Range(0, _size).Where(station => Distance(Start, station) <= fuel)];
    }

    long[][]? _walks;
    public long Usable(int at, long fuel)
    {
        if (Tune.C == 0)
        {
            return fuel;
        }

        if (_walks is null)
        {
            var sets = Enumerable.Range(0, _size).Select(_ => new SortedSet<long> { 0 }).ToArray();
            long cap = Length.OfFuel(Tune.C);
            for (bool grew = true; grew;) { grew = false; foreach (var a in Arcs)
                {
                    foreach (long l in sets[a.To].ToArray())
                    {
                        if (l + a.Length <= cap)
                        {
                            grew |= sets[a.From].Add(l + a.Length);
                        }
                    }
                }
            }
            _walks = [.. sets.Select(x => x.ToArray())];
        }
        if (fuel > Length.OfFuel(Tune.C))
        {
            return fuel;
        }

        int i = Array.BinarySearch(_walks[at], fuel);
        return i >= 0 ? fuel : _walks[at][~i - 1];
    }
    public int Start { get; }

    /// <summary>The stations within reach of the start.</summary>
    public int[] Stations { get; }

    /// <summary>Each connection, in each direction in which the train can run it.</summary>
    public Arc[] Arcs { get; }

    public bool Serves(int station) => Distance(Start, station) < Length.Unreachable;

    /// <summary>The rounded length of the shortest path, or <see cref="Length.Unreachable"/> if a full tank is too little.</summary>
    public long Distance(int from, int to) => _distance[(from * _size) + to];

    /// <summary>The first stop on the shortest path.</summary>
    public int Next(int from, int to) => _next[(from * _size) + to];

    public IEnumerable<Connection> Path(int from, int to)
    {
        for (int next; from != to; from = next)
        {
            next = Next(from, to);
            yield return new Connection(from, next);
        }
    }

    /// <summary>Floyd and Warshall's algorithm.</summary>
    private void FindShortestPaths(long fuel, bool exact)
    {
        for (int i = 0; i < _distance.Length; i++)
        {
            _distance[i] = i % (_size + 1) == 0 ? 0 : Length.Unreachable;
        }

        foreach (var (from, to, length) in Arcs)
        {
            _distance[(from * _size) + to] = _distance[(to * _size) + from] = length;
            (_next[(from * _size) + to], _next[(to * _size) + from]) = ((byte)to, (byte)from);
        }

        for (int via = 0; via < _size; via++)
        {
            for (int from = 0; from < _size; from++)
            {
                for (int to = 0; to < _size; to++)
                {
                    long length = Distance(from, via) + Distance(via, to), gain = Distance(from, to) - length;

                    // Each connection is off by less than 1, and neither path has more than 2 × _size of them.
                    bool tooCloseToCall = exact && Math.Abs(gain) <= 2 * _size;
                    if (length <= fuel && (tooCloseToCall ? IsShortcut(from, via, to) : gain > 0))
                    {
                        _distance[(from * _size) + to] = length;
                        _next[(from * _size) + to] = _next[(from * _size) + via];
                    }
                }
            }
        }
    }

    private bool IsShortcut(int from, int via, int to) =>
        via != from && via != to && RootSum.Compare(Path(from, via).Concat(Path(via, to)).Select(Square), Path(from, to).Select(Square)) < 0;

    private long Square(Connection connection) => _scenario.Stations[connection.From].SquaredDistanceTo(_scenario.Stations[connection.To]);
}
