using TrainEmpire.Core.Model;
using TrainEmpire.Core.Solving.Determinism;
using TrainEmpire.Core.Solving.Geometry;

namespace TrainEmpire.Core.Solving.Bounds;

/// <summary>
/// A train's true capacity under a dual solution, by station and level of fuel. The dual solution counts every drop,
/// but a trip is made of whole runs, and a run is worth no more than it can take off some wagon's path cost.
/// Each run's length is rounded down to a level, so every trip that fits is counted.
/// </summary>
internal sealed class BestTrips
{
    private const int LevelBits = 7;

    private readonly Network _network;
    private readonly StepCounter _steps;
    private readonly int _shift;
    private readonly int[] _prizes;
    private readonly int[] _capacity;
    private readonly Run[] _runs;
    private readonly int[] _runCounts;

    public BestTrips(Network network, StepCounter steps)
    {
        (_network, _steps) = (network, steps);
        _shift = Length.ShiftToFit(network.Fuel, LevelBits);
        Levels = LevelOf(network.Fuel) + 1;
        _prizes = new int[network.Size * network.Size];
        _capacity = new int[network.Trains * network.Size * Levels];
        _runs = new Run[network.Size * network.Size];
        _runCounts = new int[network.Size];
    }

    public int Levels { get; }

    public int LevelOf(long fuel) => (int)(fuel >> _shift);

    /// <summary>The capacity at each level, under the dual solution that was last worked out.</summary>
    /// <param name="place">The train times the number of stations, plus the station.</param>
    public ReadOnlySpan<int> CapacityAt(int place) => _capacity.AsSpan(place * Levels, Levels);

    public void WorkOut(DualSolution dual)
    {
        FindPrizes(dual);
        for (int train = 0; train < _network.Trains; train++)
        {
            int[] stations = _network.Tracks[train].Stations;
            _steps.Take(((stations.Length * stations.Length / 4) + _network.Size) * Levels);
            ListRuns(train);
            for (int level = 0; level < Levels; level++)
            {
                long mostFuel = Math.Min(_network.Fuel, ((level + 1L) << _shift) - 1);
                foreach (int from in stations)
                {
                    _capacity[RowOf(train, from) + level] = Branchless.Min(dual.Capacity(train, from, mostFuel), BestFirstRun(from, level));
                }
            }
        }
    }

    private int RowOf(int train, int at) => ((train * _network.Size) + at) * Levels;

    private int BestFirstRun(int from, int level)
    {
        int best = 0;
        int[] capacity = _capacity;
        foreach (var (levels, prize, rowOfEnd) in _runs.AsSpan(from * _network.Size, _runCounts[from]))
        {
            if (levels <= level)
            {
                // A run of less than a level could be repeated without end.
                best = Branchless.Max(best, levels == 0 ? int.MaxValue : prize + capacity[rowOfEnd + level - levels]);
            }
        }

        return best;
    }

    private void ListRuns(int train)
    {
        var track = _network.Tracks[train];
        foreach (int from in track.Stations)
        {
            int row = from * _network.Size, end = row;
            foreach (int to in track.Stations)
            {
                if (track.Distance(from, to) is > 0 and < Length.Unreachable and long length)
                {
                    _runs[end++] = new Run(LevelOf(length), _prizes[row + to], RowOf(train, to));
                }
            }

            _runCounts[from] = end - row;
        }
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
