namespace TrainEmpire.Core.Solving;

/// <summary>The stations at which it can pay to leave a wagon short of its destination.</summary>
internal sealed class Parking
{
    private readonly Network _network;
    private readonly BitSet[] _places;

    public Parking(Network network)
    {
        _network = network;
        _places = new BitSet[network.Trains * network.Size];
        var best = BitSet.Of(Enumerable.Range(0, network.Size).Where(station => !HasBetterNeighbour(station)));
        for (int train = 0; train < network.Trains; train++)
        {
            foreach (int from in network.Tracks[train].Stations)
            {
                foreach (int to in network.Tracks[train].Stations)
                {
                    if (best.Contains(to) && !IsAsGood(from, to))
                    {
                        _places[(train * network.Size) + from] = From(train, from).With(to);
                    }
                }
            }
        }
    }

    public BitSet From(int train, int station) => _places[(train * _network.Size) + station];

    /// <summary>Of stations that are as good as each other, the first stands for all.</summary>
    private bool HasBetterNeighbour(int station) =>
        Enumerable.Range(0, _network.Size).Any(other => IsAsGood(other, station) && (other < station || !IsAsGood(station, other)));

    /// <summary>
    /// A station is as good as another if every train that serves the other gets between the two for nothing:
    /// whoever would have fetched the wagon from one fetches it from the other for the same fuel.
    /// </summary>
    private bool IsAsGood(int station, int other)
    {
        foreach (var track in _network.Tracks)
        {
            if (track.Serves(other) && track.Distance(other, station) != 0)
            {
                return false;
            }
        }

        return true;
    }
}
