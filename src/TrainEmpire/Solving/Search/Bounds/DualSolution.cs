using System.Diagnostics;
using TrainEmpire.Model;
using TrainEmpire.Solving.Common.Determinism;
using TrainEmpire.Solving.Common.Geometry;

namespace TrainEmpire.Solving.Search.Bounds;

/// <summary>
/// A solution to the dual of <see cref="FlowRelaxation"/>: a price on each train's fuel, and a potential at each of its stations.
/// A run's reduced cost is its fuel at that price, plus the potential that it leaves, less the one where it arrives.
/// Potentials cancel along a trip, so its runs cost at most the train's capacity: its fuel at that price plus the potential
/// where it stands. Each wagon takes up at least its cheapest path home. That holds whenever no reduced cost is negative.
/// </summary>
internal sealed class DualSolution
{
    public const int MaxFuelPrice = 1 << 12;
    public const int FuelBits = 14;

    /// <summary>At least the capacity of all trains together.</summary>
    public const int Infinite = (1 << 30) - 1;

    private readonly Network _network;
    private readonly int _shift;

    public DualSolution(Network network)
    {
        _network = network;
        _shift = ShiftFor(network);
        PathCosts = new int[network.Size * network.Size];
        FuelPrice = new int[network.Trains];
        Potential = new int[network.Trains * network.Size];
    }

    public int[] FuelPrice { get; }

    /// <summary>The potentials, indexed by train and then by station.</summary>
    public int[] Potential { get; }

    /// <summary>The path costs, indexed by station and then by destination. They are equal throughout a yard, whose runs cost 0.</summary>
    public int[] PathCosts { get; }

    /// <summary>How many binary places a length loses to fit <see cref="FuelBits"/>.</summary>
    public static int ShiftFor(Network network) => Length.ShiftToFit(network.MostFuel, FuelBits);

    public int Capacity(int train, int at, long fuel) =>
        (FuelPrice[train] * (int)(fuel >> _shift)) + Potential[(train * _network.Size) + at];

    public int PathCost(int from, int to) => PathCosts[(from * _network.Size) + to];

    /// <summary>
    /// Makes whatever stands in <see cref="FuelPrice"/> and <see cref="Potential"/> feasible, and works out the path costs.
    /// </summary>
    public void MakeFeasible()
    {
        int size = _network.Size;
        for (int i = 0; i < PathCosts.Length; i++)
        {
            PathCosts[i] = i % (size + 1) == 0 ? 0 : Infinite;
        }

        for (int train = 0; train < _network.Trains; train++)
        {
            var arcs = _network.Tracks[train].Arcs;
            var potential = Potential.AsSpan(train * size, size);
            int fuelPrice = FuelPrice[train] = Math.Max(0, Math.Min(FuelPrice[train], MaxFuelPrice));
            LowerPotentials(arcs, fuelPrice, potential);
            foreach (var arc in arcs)
            {
                Debug.Assert((fuelPrice * (int)(arc.Length >> _shift)) + potential[arc.From] >= potential[arc.To], "No reduced cost is negative.");
                ref int cost = ref PathCosts[(arc.From * size) + arc.To];
                cost = Math.Min(cost, (fuelPrice * (int)(arc.Length >> _shift)) + potential[arc.From] - potential[arc.To]);
            }
        }

        for (int via = 0; via < size; via++)
        {
            var onward = PathCosts.AsSpan(via * size, size);
            for (int from = 0; from < size; from++)
            {
                var direct = PathCosts.AsSpan(from * size, size);
                int first = direct[via];
                for (int to = 0; to < direct.Length; to++)
                {
                    direct[to] = Branchless.Min(direct[to], first + onward[to]);
                }
            }
        }
    }

    /// <summary>Lowers potentials until no reduced cost is negative.</summary>
    private void LowerPotentials(Arc[] arcs, int fuelPrice, Span<int> potential)
    {
        foreach (ref int level in potential)
        {
            level = Math.Max(0, Math.Min(level, fuelPrice << FuelBits));
        }

        // Bellman and Ford's algorithm. No length is negative, so it ends within as many rounds as there are stations.
        for (bool lowered = true; lowered;)
        {
            lowered = false;
            foreach (var arc in arcs)
            {
                int highest = potential[arc.From] + (fuelPrice * (int)(arc.Length >> _shift));
                lowered |= potential[arc.To] > highest;
                potential[arc.To] = Math.Min(potential[arc.To], highest);
            }
        }
    }
}
