using System.Diagnostics;
using TrainEmpire.Model;
using TrainEmpire.Solving.Common.Geometry;

namespace TrainEmpire.Solving.Search.States;

/// <summary>Where everything stands between two hauls.</summary>
internal sealed class State(Network network)
{
    /// <summary>For each pending wagon, the stations at which it could be by now. Those stations all have the same coordinates.</summary>
    public BitSet[] WagonAt { get; } = new BitSet[network.Size];

    public int[] TrainAt { get; } = new int[network.Trains];

    public long[] Fuel { get; } = new long[network.Trains];

    /// <summary>The wagons that still have to be brought home.</summary>
    public BitSet Pending { get; private set; }

    /// <summary>The haul that led here, if it restricts the next one.</summary>
    public Haul? Last { get; private set; }

    public void Start(BitSet wagons)
    {
        foreach (int wagon in wagons)
        {
            WagonAt[wagon] = network.Yards.AsGoodAs(network.Origin[wagon]);
        }

        for (int train = 0; train < network.Trains; train++)
        {
            TrainAt[train] = network.Tracks[train].Start;
            Fuel[train] = network.Tracks[train].Fuel;
        }

        (Pending, Last) = (wagons, null);
        Shunt();
    }

    /// <summary>Becomes another state with only some of its pending wagons, and with no restriction on the next haul.</summary>
    public void Project(State whole, BitSet wagons)
    {
        Debug.Assert(whole.Pending.Contains(wagons), "Only a pending wagon has a place.");
        CopyPlacesAndFuel(whole);
        (Pending, Last) = (wagons, null);
    }

    private void CopyPlacesAndFuel(State other)
    {
        other.WagonAt.AsSpan().CopyTo(WagonAt);
        other.TrainAt.AsSpan().CopyTo(TrainAt);
        other.Fuel.AsSpan().CopyTo(Fuel);
    }

    public void Follow(State before, Haul haul)
    {
        CopyPlacesAndFuel(before);
        Pending = before.Pending;

        var track = network.Tracks[haul.Train];
        Fuel[haul.Train] -= track.Distance(TrainAt[haul.Train], haul.From) + track.Distance(haul.From, haul.To);
        Debug.Assert(Fuel[haul.Train] >= 0 && Pending.Contains(haul.Wagon), "A haul moves a pending wagon, with fuel that its train has.");
        TrainAt[haul.Train] = haul.To;
        if (!haul.IsVisit)
        {
            WagonAt[haul.Wagon] = network.Yards.Reach(haul.Train, haul.To);
            Pending = network.Yards.Of(haul.Train, haul.To).Contains(network.Destination[haul.Wagon])
                ? Pending.Without(haul.Wagon)
                : Pending;
        }

        // A haul that led to shunting may be needed just where it stands in the plan, so it restricts nothing.
        Last = Shunt() ? null : haul;
    }

    /// <summary>Lets every train shunt the wagons in its yard, which costs nothing. Tells whether that changed anything.</summary>
    private bool Shunt()
    {
        // Each round but the last delivers a wagon or adds a station to those where one could be.
        int rounds = 0;
        for (bool changed = network.Yards.Exist; changed; rounds++)
        {
            changed = false;
            for (int train = 0; train < network.Trains; train++)
            {
                BitSet yard = network.Yards.Of(train, TrainAt[train]), reach = network.Yards.Reach(train, TrainAt[train]);
                foreach (int wagon in Pending)
                {
                    if (GainsFrom(wagon, yard, reach))
                    {
                        WagonAt[wagon] = WagonAt[wagon].With(reach);
                        Pending = yard.Contains(network.Destination[wagon]) ? Pending.Without(wagon) : Pending;
                        changed = true;
                    }
                }
            }
        }

        return rounds > 1;
    }

    /// <summary>Whether a train in the yard could take the wagon home, or to somewhere new.</summary>
    public bool GainsFrom(int wagon, BitSet yard, BitSet reach) =>
        !WagonAt[wagon].Intersect(yard).IsEmpty && (yard.Contains(network.Destination[wagon]) || !WagonAt[wagon].Contains(reach));
}
