namespace TrainEmpire.Core.Solving;

/// <summary>Packs all of a state but its fuel into a few words. States that differ in nothing that matters pack alike.</summary>
internal sealed class StatePacker
{
    private const int FieldBits = 5;
    private const int FieldsPerWord = 12;

    private readonly Network _network;
    private readonly int[] _wagonsByDestination;
    private readonly byte[] _spot;
    private readonly byte[] _fields;

    public StatePacker(Network network)
    {
        _network = network;
        var stations = Enumerable.Range(0, network.Size);
        _wagonsByDestination = [.. stations.OrderBy(wagon => network.Destination[wagon])];
        _spot = [.. network.Tracks.SelectMany(track => stations.Select(at => (byte)stations.First(other => track.Distance(at, other) == 0)))];
        _fields = new byte[network.Size + network.Trains + 2];
        Words = (_fields.Length + FieldsPerWord - 1) / FieldsPerWord;
    }

    public int Words { get; }

    public void Pack(State state, long[] key)
    {
        PackWagons(state);
        PackTrains(state);
        for (int word = 0, field = 0; word < key.Length; word++)
        {
            long bits = 0;
            for (int end = Math.Min(field + FieldsPerWord, _fields.Length); field < end; field++)
            {
                bits = (bits << FieldBits) | _fields[field];
            }

            key[word] = bits;
        }
    }

    /// <summary>Wagons with one destination can stand in for each other, so their stations are listed in order.</summary>
    private void PackWagons(State state)
    {
        for (int i = 0, first = 0; i < _wagonsByDestination.Length; i++)
        {
            int wagon = _wagonsByDestination[i], place = i;
            first = _network.Destination[wagon] == _network.Destination[_wagonsByDestination[first]] ? first : i;
            for (; place > first && _fields[place - 1] > state.WagonAt[wagon]; place--)
            {
                _fields[place] = _fields[place - 1];
            }

            _fields[place] = state.WagonAt[wagon];
        }
    }

    /// <summary>A train is as good as at any station that it reaches for nothing.</summary>
    private void PackTrains(State state)
    {
        int size = _network.Size;
        for (int train = 0; train < _network.Trains; train++)
        {
            _fields[size + train] = _spot[(train * size) + state.TrainAt[train]];
        }

        // The last haul decides whose turn it is. After a delivery, which wagon it was makes no difference.
        int turn = 0, home = 0;
        if (state.Last is { } last)
        {
            turn = last.Train;
            if (state.Pending.Contains(last.Wagon))
            {
                (turn, home) = (turn + _network.Trains, _network.Destination[last.Wagon]);
                _fields[size + last.Train] = last.To;
            }
        }

        _fields[size + _network.Trains] = (byte)turn;
        _fields[size + _network.Trains + 1] = (byte)home;
    }
}
