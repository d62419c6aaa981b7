using System.Runtime.CompilerServices;
using TrainEmpire.Model;

namespace TrainEmpire.Solving.Common.Geometry;

/// <summary>The part of a route that its train has the fuel to use, with the shortest paths on it.</summary>
internal sealed class Track
{
    private readonly int _size;
    private readonly long[] _distance;
    private readonly byte[] _next;

    public Track(int start, long fuel, Arc[] arcs, ShortestPaths paths)
    {
        (Start, Fuel, Arcs, _size) = (start, fuel, arcs, paths.Size);
        var stations = default(BitSet).With(start);
        foreach (var arc in arcs)
        {
            stations = stations.With(arc.To);
        }

        Stations = stations.ToArray();
        (_distance, _next) = paths.Find(arcs, fuel);
    }

    public int Start { get; }

    /// <summary>The train's fuel at the start. If that is irrational, this is a little more.</summary>
    public long Fuel { get; }

    /// <summary>The stations within reach of the start.</summary>
    public int[] Stations { get; }

    /// <summary>Each connection, in each direction in which the train can run it.</summary>
    public Arc[] Arcs { get; }

    /// <summary>Each <see cref="Distance"/>, by start and then by end.</summary>
    public ReadOnlySpan<long> Distances => _distance;

    /// <summary>The length of the shortest path, rounded down; <see cref="Length.Unreachable"/> if all the fuel is too little.</summary>
    public long Distance(int from, int to) => _distance[(from * _size) + to];

    /// <summary>The stations that some fuel is enough to get to.</summary>
    [MethodImpl(Jit.Hot)]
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

    /// <summary>The connections of the shortest path between two stations that are in reach of each other.</summary>
    public PathEnumerator Path(int from, int to) => new(this, from, to);

    /// <summary>A path comes to no station twice, so it ends within as many connections as there are stations.</summary>
    public struct PathEnumerator(Track track, int start, int end)
    {
        private int _connectionsLeft = track._size;

        public (int From, int To) Current { get; private set; } = (start, start);

        public readonly PathEnumerator GetEnumerator() => this;

        public bool MoveNext()
        {
            int at = Current.To;
            if (at == end)
            {
                return false;
            }

            Current = (at, track._next[(at * track._size) + end]);
            return _connectionsLeft-- > 0 ? true : throw new InvalidOperationException("A shortest path runs in a circle.");
        }
    }
}
