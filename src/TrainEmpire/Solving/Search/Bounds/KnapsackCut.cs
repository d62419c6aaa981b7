using TrainEmpire.Model;
using TrainEmpire.Solving.Common.Determinism;
using TrainEmpire.Solving.Common.Geometry;

namespace TrainEmpire.Solving.Search.Bounds;

/// <summary>
/// What a dual solution says before the first move: the path costs of the wagons delivered fit into the trains' capacity.
/// </summary>
internal sealed class KnapsackCut
{
    private readonly Network _network;
    private readonly long _capacity;
    private readonly long[] _pathCosts;
    private readonly int[] _densestFirst;

    public KnapsackCut(Network network, DualSolution dual)
    {
        _network = network;
        _pathCosts = new long[network.Size];
        for (int train = 0; train < network.Trains; train++)
        {
            _capacity += dual.Capacity(train, network.Tracks[train].Start, network.Tracks[train].Fuel);
        }

        for (int wagon = 0; wagon < network.Size; wagon++)
        {
            _pathCosts[wagon] = dual.PathCost(network.Origin[wagon], network.Destination[wagon]);
        }

        _densestFirst = Sorted.Range(
            network.Size,
            (a, b) => network.Value[a] > 0
                && (network.Value[b] == 0 || network.Value[a] * _pathCosts[b] > network.Value[b] * _pathCosts[a]));
    }

    public long LeftAfter(BitSet wagons)
    {
        long left = _capacity;
        foreach (int wagon in wagons)
        {
            left -= _pathCosts[wagon];
        }

        return left;
    }

    /// <summary>The most that the chosen wagons and some open ones can be worth, by Dantzig's bound, which takes part of a wagon.</summary>
    public long MostValue(BitSet chosen, BitSet open)
    {
        long room = LeftAfter(chosen), left = room, value = _network.ValueOf(chosen);
        foreach (int wagon in _densestFirst)
        {
            if (open.Contains(wagon) && _pathCosts[wagon] <= room)
            {
                if (_pathCosts[wagon] > left)
                {
                    return value + (_network.Value[wagon] * left / _pathCosts[wagon]);
                }

                (left, value) = (left - _pathCosts[wagon], value + _network.Value[wagon]);
            }
        }

        return value;
    }
}
