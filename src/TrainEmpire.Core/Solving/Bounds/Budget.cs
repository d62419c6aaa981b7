using TrainEmpire.Core.Model;

namespace TrainEmpire.Core.Solving;

/// <summary>A tariff as it stands before the first move: a knapsack of what the trains can earn, and each wagon's fare.</summary>
internal sealed class Budget
{
    private readonly Network _network;
    private readonly long _earnings;
    private readonly long[] _fares;
    private readonly int[] _bestBuysFirst;

    public Budget(Network network, Tariff tariff)
    {
        _network = network;
        _fares = new long[network.Size];
        for (int train = 0; train < network.Trains; train++)
        {
            _earnings += tariff.Earnings(train, network.Tracks[train].Start, network.Fuel);
        }

        for (int wagon = 0; wagon < network.Size; wagon++)
        {
            _fares[wagon] = tariff.Fare(wagon, network.Destination[wagon]);
        }

        _bestBuysFirst = Sorted.Range(
            network.Size,
            (a, b) => network.Value[a] > 0 && (network.Value[b] == 0 || network.Value[a] * _fares[b] > network.Value[b] * _fares[a]));
    }

    public long LeftAfter(BitSet wagons)
    {
        long left = _earnings;
        foreach (int wagon in wagons)
        {
            left -= _fares[wagon];
        }

        return left;
    }

    /// <summary>The most that the chosen wagons and some open ones can be worth, if a part of a wagon could be bought.</summary>
    public long MostValue(BitSet chosen, BitSet open)
    {
        long affordable = LeftAfter(chosen), left = affordable, value = _network.ValueOf(chosen);
        foreach (int wagon in _bestBuysFirst)
        {
            if (open.Contains(wagon) && _fares[wagon] <= affordable)
            {
                if (_fares[wagon] > left)
                {
                    return value + (_network.Value[wagon] * left / _fares[wagon]);
                }

                (left, value) = (left - _fares[wagon], value + _network.Value[wagon]);
            }
        }

        return value;
    }
}
