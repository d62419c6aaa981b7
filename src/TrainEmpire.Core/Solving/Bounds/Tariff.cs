using TrainEmpire.Core.Model;

namespace TrainEmpire.Core.Solving;

/// <summary>
/// A price for every run, such that no plan costs more than the trains can pay. A train is paid <c>Rate</c> for each
/// unit of fuel, plus the <c>Height</c> of the station that it leaves, less that of the one where it arrives.
/// Heights cancel along a trip, so the train earns at most its fuel at that rate plus the height where it stands.
/// A wagon pays at least the cheapest way home. That holds for any rates and heights that make no price negative.
/// </summary>
internal sealed class Tariff
{
    public const int MaxRate = 1 << 12;
    public const int FuelBits = 14;

    /// <summary>At least what all trains together can earn.</summary>
    public const int Unaffordable = (1 << 30) - 1;

    private readonly Network _network;
    private readonly int _shift;

    public Tariff(Network network)
    {
        _network = network;
        _shift = ShiftFor(network);
        Fares = new int[network.Size * network.Size];
        Rate = new int[network.Trains];
        Height = new int[network.Trains * network.Size];
    }

    public int[] Rate { get; }

    /// <summary>By train, then station.</summary>
    public int[] Height { get; }

    /// <summary>By station, then destination. They are equal throughout a yard, whose runs have the price 0.</summary>
    public int[] Fares { get; }

    /// <summary>How many binary places a length loses to fit <see cref="FuelBits"/>.</summary>
    public static int ShiftFor(Network network) => Length.ShiftToFit(network.Fuel, FuelBits);

    public int Earnings(int train, int at, long fuel) => (Rate[train] * (int)(fuel >> _shift)) + Height[(train * _network.Size) + at];

    public int Fare(int from, int to) => Fares[(from * _network.Size) + to];

    /// <summary>Makes whatever stands in <see cref="Rate"/> and <see cref="Height"/> valid, and works out the fares.</summary>
    public void Settle()
    {
        int size = _network.Size;
        for (int i = 0; i < Fares.Length; i++)
        {
            Fares[i] = i % (size + 1) == 0 ? 0 : Unaffordable;
        }

        for (int train = 0; train < _network.Trains; train++)
        {
            var arcs = _network.Tracks[train].Arcs;
            var height = Height.AsSpan(train * size, size);
            int rate = Rate[train] = Math.Max(0, Math.Min(Rate[train], MaxRate));
            Level(arcs, rate, height);
            foreach (var arc in arcs)
            {
                ref int fare = ref Fares[(arc.From * size) + arc.To];
                fare = Math.Min(fare, (rate * (int)(arc.Length >> _shift)) + height[arc.From] - height[arc.To]);
            }
        }

        for (int via = 0; via < size; via++)
        {
            var onward = Fares.AsSpan(via * size, size);
            for (int from = 0; from < size; from++)
            {
                var direct = Fares.AsSpan(from * size, size);
                int first = direct[via];
                for (int to = 0; to < direct.Length; to++)
                {
                    direct[to] = Math.Min(direct[to], first + onward[to]);
                }
            }
        }
    }

    /// <summary>Lowers stations until no climb costs more than its fuel earns.</summary>
    private void Level(Arc[] arcs, int rate, Span<int> height)
    {
        foreach (ref int level in height)
        {
            level = Math.Max(0, Math.Min(level, rate << FuelBits));
        }

        for (bool lowered = true; lowered;)
        {
            lowered = false;
            foreach (var arc in arcs)
            {
                int highest = height[arc.From] + (rate * (int)(arc.Length >> _shift));
                lowered |= height[arc.To] > highest;
                height[arc.To] = Math.Min(height[arc.To], highest);
            }
        }
    }
}
