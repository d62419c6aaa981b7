using System.Runtime.CompilerServices;
using TrainEmpire.Solving.Common.Determinism;
using TrainEmpire.Solving.Common.Geometry;

namespace TrainEmpire.Solving.Search.States;

/// <summary>Packs all of a state but its fuel into a few words. States that differ in nothing that matters pack alike.</summary>
internal sealed class StatePacker
{
    private const int StationBits = 5;
    private const int TurnBits = 4 + StationBits;

    private readonly Network _network;
    private readonly int[] _wagonsByDestination;
    private readonly uint[] _places;
    private readonly int _placeBits;

    public StatePacker(Network network)
    {
        _network = network;
        _wagonsByDestination = Sorted.Range(network.Size, (a, b) => network.Destination[a] < network.Destination[b]);
        _places = new uint[network.Size];

        // Without yards a wagon is at one station, and a number is shorter than a set.
        _placeBits = network.Yards.Exist ? network.Size : StationBits;
        Words = ((network.Size * _placeBits) + (network.Trains * StationBits) + TurnBits + 63) / 64;
    }

    public int Words { get; }

    [MethodImpl(Jit.Hot)]
    public void Pack(State state, long[] key)
    {
        var bits = new BitWriter(key);
        ListPlaces(state);
        foreach (uint place in _places)
        {
            bits.Write(place, _placeBits);
        }

        for (int train = 0; train < _network.Trains; train++)
        {
            bits.Write((uint)_network.Yards.Of(train, state.TrainAt[train]).First, StationBits);
        }

        bits.Write((uint)TurnOf(state), TurnBits);
        bits.Flush();
    }

    /// <summary>Wagons with one destination can stand in for each other, so their places are listed in order.</summary>
    [MethodImpl(Jit.Hot)]
    private void ListPlaces(State state)
    {
        bool asSets = _network.Yards.Exist;
        for (int i = 0, first = 0, group = -1; i < _places.Length; i++)
        {
            int wagon = _wagonsByDestination[i], home = _network.Destination[wagon], slot = i;
            (first, group) = (home == group ? first : i, home);
            uint place = state.Pending.Contains(wagon)
                ? (asSets ? state.WagonAt[wagon].Bits : (uint)state.WagonAt[wagon].First)
                : (asSets ? 0 : (uint)home);
            for (; slot > first && _places[slot - 1] > place; slot--)
            {
                _places[slot] = _places[slot - 1];
            }

            _places[slot] = place;
        }
    }

    /// <summary>Encodes how the last haul restricts the next one. After a delivery, the last haul's wagon makes no difference.</summary>
    private int TurnOf(State state) =>
        state.Last is not { } last ? 0
        : state.Pending.Contains(last.Wagon) ? (_network.Destination[last.Wagon] << 4) | 8 | last.Train
        : last.Train;

    private ref struct BitWriter(Span<long> words)
    {
        private readonly Span<long> _words = words;
        private int _next;
        private int _used;
        private ulong _bits;

        public void Write(uint value, int width)
        {
            _bits |= (ulong)value << _used;
            _used += width;
            if (_used >= 64)
            {
                _words[_next++] = (long)_bits;
                _used -= 64;
                _bits = (ulong)value >> (width - _used);
            }
        }

        public readonly void Flush()
        {
            if (_used > 0)
            {
                _words[_next] = (long)_bits;
            }
        }
    }
}
