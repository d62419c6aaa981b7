using System.Numerics;
using System.Runtime.CompilerServices;
using TrainEmpire.Model;
using TrainEmpire.Solving.Common.Determinism;
using TrainEmpire.Solving.Common.Geometry;

namespace TrainEmpire.Solving.Search.Bounds;

/// <summary>
/// A train's true capacity under a dual solution, by station and level of fuel. The dual solution prices all of the fuel,
/// but a trip is made of whole runs, and a run is worth no more than it can take off some wagon's path cost.
/// Each run's length is rounded down to a level, so every trip that fits is counted.
/// </summary>
internal sealed class CapacityTable
{
    private const int LevelBits = 7;
    private const int TooLittleFuel = int.MinValue;

    private readonly Network _network;
    private readonly StepCounter _steps;
    private readonly int _shift;
    private readonly int[] _prizes;
    private readonly int[] _mostFuel;
    private readonly Run[] _runs;
    private readonly int[] _runCounts;

    // A row for each train and station, with room on both sides for a vector that reaches past its end.
    private readonly int[] _capacity;

    public CapacityTable(Network network, StepCounter steps)
    {
        (_network, _steps) = (network, steps);
        _shift = Length.ShiftToFit(network.MostFuel, LevelBits);
        Levels = LevelOf(network.MostFuel) + 1;
        _prizes = new int[network.Size * network.Size];
        _runs = new Run[network.Size * network.Size];
        _runCounts = new int[network.Size];
        _capacity = new int[RowOf(network.Trains * network.Size)];
        _capacity.AsSpan().Fill(TooLittleFuel);
        _mostFuel = new int[Levels + Width];
        int dualShift = DualSolution.ShiftFor(network);
        for (int level = 0; level < Levels; level++)
        {
            _mostFuel[level] = (int)(Math.Min(network.MostFuel, ((level + 1L) << _shift) - 1) >> dualShift);
        }
    }

    public int Levels { get; }

    private static int Width => Vector<int>.Count;

    public int LevelOf(long fuel) => (int)(fuel >> _shift);

    /// <summary>The capacity at each level, under the dual solution that was last worked out.</summary>
    /// <param name="place">The train times the number of stations, plus the station.</param>
    public ReadOnlySpan<int> CapacityAt(int place) => _capacity.AsSpan(RowOf(place), Levels);

    /// <summary>
    /// Works upwards through the levels, a vector of them at a time. Lanes beyond the shortest run rest on levels that are
    /// not yet known, so the next vector begins there and overwrites them.
    /// </summary>
    [MethodImpl(Jit.Hot)]
    public void WorkOut(DualSolution dual)
    {
        FindPrizes(dual);
        for (int train = 0; train < _network.Trains; train++)
        {
            int[] stations = _network.Tracks[train].Stations;
            _steps.Take(((stations.Length * stations.Length / 4) + _network.Size) * Levels);
            int stride = Math.Min(Width, ListRuns(train));
            for (int level = 0; level < Levels; level += stride)
            {
                var fuelWorth = new Vector<int>(dual.FuelPrice[train]) * new Vector<int>(_mostFuel, level);
                foreach (int from in stations)
                {
                    int place = (train * _network.Size) + from;
                    var everyDrop = fuelWorth + new Vector<int>(dual.Potential[place]);
                    Vector.Min(everyDrop, BestFirstRun(from, level)).CopyTo(_capacity, RowOf(place) + level);
                }
            }
        }
    }

    private int RowOf(int place) => Width + (place * (Levels + (2 * Width)));

    [MethodImpl(Jit.Hot)]
    private Vector<int> BestFirstRun(int from, int level)
    {
        var best = Vector<int>.Zero;
        foreach (var (levels, prize, rowOfEnd) in _runs.AsSpan(from * _network.Size, _runCounts[from]))
        {
            // A run of less than a level could be repeated without end.
            if (levels == 0)
            {
                return new Vector<int>(int.MaxValue);
            }

            if (levels < level + Width)
            {
                best = Vector.Max(best, new Vector<int>(prize) + new Vector<int>(_capacity, rowOfEnd + level - levels));
            }
        }

        return best;
    }

    /// <returns>The length in levels of the shortest run that is at least one level long.</returns>
    private int ListRuns(int train)
    {
        var track = _network.Tracks[train];
        int shortest = Levels;
        foreach (int from in track.Stations)
        {
            int row = from * _network.Size, end = row;
            foreach (int to in track.Stations)
            {
                if (track.Distance(from, to) is > 0 and < Length.Unreachable and long length)
                {
                    _runs[end++] = new Run(LevelOf(length), _prizes[row + to], RowOf((train * _network.Size) + to));
                    shortest = LevelOf(length) > 0 ? Math.Min(shortest, LevelOf(length)) : shortest;
                }
            }

            _runCounts[from] = end - row;
        }

        return shortest;
    }

    private void FindPrizes(DualSolution dual)
    {
        int size = _network.Size;
        _steps.Take(size * size * size / 2);
        for (int run = 0; run < _prizes.Length; run++)
        {
            int from = run / size, to = run % size, prize = 0;
            foreach (int home in _network.Destination)
            {
                prize = Branchless.Max(prize, dual.PathCost(from, home) - dual.PathCost(to, home));
            }

            _prizes[run] = prize;
        }
    }

    private readonly record struct Run(int Levels, int Prize, int RowOfEnd);
}
