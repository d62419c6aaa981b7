namespace TrainEmpire.Core.Solving;

/// <summary>Where everything stands between two hauls.</summary>
internal sealed class State(Network network)
{
    public byte[] WagonAt { get; } = new byte[network.Size];

    public byte[] TrainAt { get; } = new byte[network.Trains];

    public long[] Fuel { get; } = new long[network.Trains];

    /// <summary>The wagons that still have to be brought home.</summary>
    public BitSet Pending { get; private set; }

    /// <summary>The haul that led here, if it restricts the next one.</summary>
    public Haul? Last { get; private set; }

    public void Start(BitSet wagons)
    {
        for (int wagon = 0; wagon < network.Size; wagon++)
        {
            WagonAt[wagon] = (byte)(wagons.Contains(wagon) ? wagon : network.Destination[wagon]);
        }

        for (int train = 0; train < network.Trains; train++)
        {
            TrainAt[train] = (byte)network.Tracks[train].Start;
            Fuel[train] = network.Fuel;
        }

        Pending = wagons;
        Last = null;
    }

    public void Follow(State before, Haul haul)
    {
        before.WagonAt.AsSpan().CopyTo(WagonAt);
        before.TrainAt.AsSpan().CopyTo(TrainAt);
        before.Fuel.AsSpan().CopyTo(Fuel);

        var track = network.Tracks[haul.Train];
        long cost = track.Distance(TrainAt[haul.Train], haul.From) + track.Distance(haul.From, haul.To);
        bool delivered = haul.To == network.Destination[haul.Wagon];
        Fuel[haul.Train] = track.Usable(haul.To, Fuel[haul.Train] - cost);
        TrainAt[haul.Train] = WagonAt[haul.Wagon] = haul.To;
        Pending = delivered ? before.Pending.Without(haul.Wagon) : before.Pending;

        // A free delivery is made out of turn, so it says nothing about whose turn comes next.
        Last = delivered && cost == 0 ? null : haul;
    }
}
