using TrainEmpire.Model;
using TrainEmpire.Solving.Common.Geometry;

namespace TrainEmpire.Solving.Search;

/// <summary>Adds to a plan the free hauls within <see cref="Yards"/> that the search took for granted.</summary>
internal sealed class Shunting
{
    private readonly Network _network;
    private readonly int[] _trainAt;
    private readonly BitSet[] _couldBeAt;
    private readonly Shunt?[,] _wayTo;

    // One list for the start, and one for each haul with the shunting that follows it.
    private readonly List<List<Haul>> _moments = [];
    private BitSet _pending;

    private Shunting(Network network, BitSet wagons)
    {
        (_network, _pending) = (network, wagons);
        _trainAt = [.. network.Tracks.Select(track => track.Start)];
        _couldBeAt = [.. network.Origin.Select(origin => default(BitSet).With(origin))];
        _wayTo = new Shunt?[network.Size, network.Size];
    }

    public static Haul[] SpellOut(Network network, BitSet wagons, Haul[] hauls)
    {
        if (!network.Yards.Exist)
        {
            return hauls;
        }

        var shunting = new Shunting(network, wagons);
        shunting.BeginMoment([]);
        foreach (var haul in hauls)
        {
            shunting.Play(haul);
        }

        return [.. shunting._moments.SelectMany(moment => moment)];
    }

    private void Play(Haul haul)
    {
        _trainAt[haul.Train] = haul.To;
        if (haul.IsVisit)
        {
            // The train gets here by the empty run before its first shunt, or has no need to.
            BeginMoment([]);
            return;
        }

        int from = _couldBeAt[haul.Wagon].Intersect(_network.Yards.Of(haul.Train, haul.From)).First;
        Settle(haul.Wagon, from);
        (_couldBeAt[haul.Wagon], _wayTo[haul.Wagon, haul.To]) = (default(BitSet).With(haul.To), null);
        BeginMoment([haul with { From = (byte)from }]);
    }

    private void BeginMoment(List<Haul> hauls)
    {
        _moments.Add(hauls);
        foreach (int wagon in _pending)
        {
            // Each round but the last adds a station to those where the wagon could be.
            while (Enumerable.Range(0, _network.Trains).Any(train => Spread(train, wagon)))
            {
            }

            if (_couldBeAt[wagon].Contains(_network.Destination[wagon]))
            {
                Settle(wagon, _network.Destination[wagon]);
                _pending = _pending.Without(wagon);
            }
        }
    }

    private bool Spread(int train, int wagon)
    {
        BitSet yard = _network.Yards.Of(train, _trainAt[train]), here = yard.Intersect(_couldBeAt[wagon]);
        if (here.IsEmpty || here == yard)
        {
            return false;
        }

        foreach (int to in yard.Without(here))
        {
            _wayTo[wagon, to] = new Shunt(new Haul(train, wagon, here.First, to), _moments.Count - 1, _wayTo[wagon, here.First]);
        }

        _couldBeAt[wagon] = _couldBeAt[wagon].With(yard);
        return true;
    }

    /// <summary>Makes the shunts that take a wagon to a station, each at the moment when its train was there.</summary>
    private void Settle(int wagon, int station)
    {
        var shunts = new Stack<Shunt>();
        for (var shunt = _wayTo[wagon, station]; shunt is not null; shunt = shunt.Previous)
        {
            shunts.Push(shunt);
        }

        foreach (var shunt in shunts)
        {
            _moments[shunt.Moment].Add(shunt.Haul);
        }
    }

    private sealed record Shunt(Haul Haul, int Moment, Shunt? Previous);
}
