using TrainEmpire.Model;

namespace TrainEmpire.Solving.Common.Geometry;

/// <summary>Which stations each train's shortest paths pass.</summary>
internal sealed class Waypoints
{
    private readonly int _size;
    private readonly BitSet[] _behind;

    public Waypoints(Network network)
    {
        _size = network.Size;
        _behind = new BitSet[network.Trains * _size * _size];
        for (int train = 0; train < network.Trains; train++)
        {
            var track = network.Tracks[train];
            foreach (int from in track.Stations)
            {
                var behind = _behind.AsSpan(((train * _size) + from) * _size, _size);
                foreach (int to in track.InReach(from, track.Fuel))
                {
                    foreach (var (at, _) in track.Path(from, to))
                    {
                        behind[at] = behind[at].With(to);
                    }
                }
            }
        }
    }

    /// <summary>The stations to which a train's shortest path passes the waypoint.</summary>
    public BitSet Behind(int train, int from, int waypoint) => _behind[(((train * _size) + from) * _size) + waypoint];
}
