using TrainEmpire.Model;
using TrainEmpire.Solving.Common.Determinism;

namespace TrainEmpire.Solving.Common.Geometry;

/// <summary>The part of a route that its train has the fuel to use, with the shortest paths on it.</summary>
internal sealed class Track
{
    private readonly Scenario _scenario;
    private readonly int _size;
    private readonly long[] _distance;
    private readonly byte[] _next;

    /// <param name="exact">Whether two paths that rounding cannot tell apart are compared exactly.</param>
    public Track(Scenario scenario, int start, Arc[] arcs, bool exact, StepCounter steps)
    {
        _scenario = scenario;
        _size = scenario.Stations.Count;
        _distance = new long[_size * _size];
        _next = new byte[_size * _size];
        Start = start;

        long fuel = Length.OfFuel(scenario.Fuel);
        Arcs = arcs;
        FindShortestPaths(fuel, exact, steps);
        Stations = [.. Enumerable.Range(0, _size).Where(station => Distance(Start, station) <= fuel)];
    }

    public int Start { get; }

    /// <summary>The stations within reach of the start.</summary>
    public int[] Stations { get; }

    /// <summary>Each connection, in each direction in which the train can run it.</summary>
    public Arc[] Arcs { get; }

    /// <summary>Each <see cref="Distance"/>, by start and then by end.</summary>
    public ReadOnlySpan<long> Distances => _distance;

    /// <summary>The rounded length of the shortest path, or <see cref="Length.Unreachable"/> if a full tank is too little.</summary>
    public long Distance(int from, int to) => _distance[(from * _size) + to];

    /// <summary>The stations that some fuel is enough to get to.</summary>
    public BitSet InReach(int from, long fuel)
    {
        uint stations = 0;
        var distances = _distance.AsSpan(from * _size, _size);
        for (int to = 0; to < distances.Length; to++)
        {
            stations |= (distances[to] <= fuel ? 1u : 0) << to;
        }

        return new BitSet(stations);
    }

    /// <summary>The first stop on the shortest path.</summary>
    public int Next(int from, int to) => _next[(from * _size) + to];

    /// <summary>Floyd and Warshall's algorithm.</summary>
    private void FindShortestPaths(long fuel, bool exact, StepCounter steps)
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
                    if (length <= fuel && (tooCloseToCall ? IsShortcut(from, via, to, steps) : gain > 0))
                    {
                        _distance[(from * _size) + to] = length;
                        _next[(from * _size) + to] = _next[(from * _size) + via];
                    }
                }
            }
        }
    }

    private bool IsShortcut(int from, int via, int to, StepCounter steps) =>
        via != from
        && via != to
        && RootSum.Compare(Path(from, via).Concat(Path(via, to)), Path(from, to), steps.Take) < 0;

    private IEnumerable<long> Path(int from, int to)
    {
        for (int next; from != to; from = next)
        {
            next = Next(from, to);
            yield return _scenario.SquaredDistance(from, next);
        }
    }
}
