using TrainEmpire.Model;

namespace TrainEmpire.Solving.Common.Geometry;

/// <summary>A train runs empty to a wagon and hauls it to another station, both by a shortest path.</summary>
internal readonly record struct Haul(byte Train, byte Wagon, byte From, byte To)
{
    public Haul(int train, int wagon, int from, int to)
        : this((byte)train, (byte)wagon, (byte)from, (byte)to)
    {
    }

    /// <summary>Whether the train only comes to the wagon's yard, to shunt there. See <see cref="Yards"/>.</summary>
    public bool IsVisit => From == To;

    public static BitSet WagonsIn(ReadOnlySpan<Haul> hauls)
    {
        BitSet wagons = default;
        foreach (var haul in hauls)
        {
            wagons = wagons.With(haul.Wagon);
        }

        return wagons;
    }
}
