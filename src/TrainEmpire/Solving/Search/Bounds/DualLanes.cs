using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using TrainEmpire.Solving.Common.Geometry;

namespace TrainEmpire.Solving.Search.Bounds;

/// <summary>As many dual solutions as a vector has lanes, laid out so that one operation applies them all.</summary>
internal sealed class DualLanes(Network network)
{
    private readonly int _size = network.Size;
    private readonly int _shift = DualSolution.ShiftFor(network);
    private readonly Vector<int>[] _fuelPrices = new Vector<int>[network.Trains];
    private readonly Vector<int>[] _potentials = new Vector<int>[network.Trains * network.Size];
    private readonly Vector<int>[] _pathCosts = new Vector<int>[network.Size * network.Size];

    // A table for each train and station. As one array it could be a large object, and cost the host full collections.
    private Vector<int>[][] _capacityByLevel = [];
    private CapacityTable? _capacities;
    private bool _isBlank = true;

    /// <summary>The slack of the state that is being expanded.</summary>
    public Vector<int> Slack { get; set; }

    /// <summary><see cref="Slack"/> without the train and the wagon of the haul that is being tried.</summary>
    public Vector<int> SlackOfOthers { get; set; }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector<int> Capacity(int train, int at, long fuel)
    {
        int place = (train * _size) + at;
        var everyDrop = (_fuelPrices[train] * new Vector<int>((int)(fuel >> _shift))) + _potentials[place];
        return _capacities is null ? everyDrop : Vector.Min(everyDrop, _capacityByLevel[place][_capacities.LevelOf(fuel)]);
    }

    public Vector<int> PathCost(int from, int to) => _pathCosts[(from * _size) + to];

    /// <summary>
    /// The first dual solution fills all lanes, so that none is blank and the vector's width makes no difference to any result.
    /// </summary>
    /// <param name="capacities">The capacity table of that dual solution, if tables are in use.</param>
    public void Store(int lane, DualSolution dual, CapacityTable? capacities)
    {
        if (_capacities is null && capacities is not null)
        {
            _capacities = capacities;
            _capacityByLevel = Array.ConvertAll(dual.Potential, _ => new Vector<int>[capacities.Levels]);
            Array.ForEach(_capacityByLevel, table => table.AsSpan().Fill(new Vector<int>(int.MaxValue)));
        }

        Store(lane, dual.FuelPrice, _fuelPrices);
        Store(lane, dual.Potential, _potentials);
        Store(lane, dual.PathCosts, _pathCosts);
        for (int place = 0; capacities is not null && place < _capacityByLevel.Length; place++)
        {
            Store(lane, capacities.CapacityAt(place), _capacityByLevel[place]);
        }

        _isBlank = false;
    }

    private void Store(int lane, ReadOnlySpan<int> values, Span<Vector<int>> table)
    {
        var lanes = MemoryMarshal.Cast<Vector<int>, int>(table);
        for (int row = 0; row < values.Length; row++)
        {
            if (_isBlank)
            {
                table[row] = new Vector<int>(values[row]);
            }
            else
            {
                lanes[(row * Vector<int>.Count) + lane] = values[row];
            }
        }
    }
}
