using System.Runtime.CompilerServices;
using TrainEmpire.Model;
using TrainEmpire.Solving.Common.Determinism;
using TrainEmpire.Solving.Common.Geometry;

namespace TrainEmpire.Solving.Shortening;

/// <summary>
/// A number of moves that no solution of a window can beat. Each wagon needs its fewest connections. On any paths, the loaded moves
/// leave each station with the same surplus or lack of trains, and each missing train must come empty from a station with a surplus.
/// </summary>
internal sealed class MoveBound
{
    public const int Infinite = 1000;

    private readonly int _size;
    private readonly StepCounter _steps;
    private readonly int[] _connections;
    private readonly long[] _distance;
    private readonly int[] _surplus;

    /// <summary>Finds the fewest connections and the least fuel between any two stations, over all routes together.</summary>
    public MoveBound(Network network, StepCounter steps)
    {
        (_size, _steps, _surplus) = (network.Size, steps, new int[network.Size]);
        (_connections, _distance) = (new int[_size * _size], new long[_size * _size]);
        for (int cell = 0; cell < _connections.Length; cell++)
        {
            (_connections[cell], _distance[cell]) = cell % (_size + 1) == 0 ? (0, 0) : (Infinite, Length.Unreachable);
        }

        foreach (var track in network.Tracks)
        {
            foreach (var (from, to, length) in track.Arcs)
            {
                (_connections[(from * _size) + to], _distance[(from * _size) + to]) = (1, length);
            }
        }

        steps.Take(_size * _size * _size / 2);
        for (int via = 0; via < _size; via++)
        {
            for (int row = 0; row < _connections.Length; row += _size)
            {
                for (int to = 0; _connections[row + via] < Infinite && to < _size; to++)
                {
                    _connections[row + to] = Branchless.Min(_connections[row + to], _connections[row + via] + _connections[(via * _size) + to]);
                    _distance[row + to] = Math.Min(_distance[row + to], _distance[row + via] + _distance[(via * _size) + to]);
                }
            }
        }
    }

    public int Connections(int from, int to) => _connections[(from * _size) + to];

    /// <param name="pending">The wagons that are not yet at their targets.</param>
    /// <returns>The bound. It is <see cref="Infinite"/> if the same argument in lengths needs more than all trains' fuel together.</returns>
    [MethodImpl(Jit.Hot)]
    public int Of(Window window, BitSet pending)
    {
        var (moves, fuel) = (0, 0L);
        BitSet touched = default, sources = default, trainStations = default, wagonStations = default;
        for (int train = 0; train < window.TrainAt.Length; train++)
        {
            fuel += window.Fuel[train];
            trainStations = trainStations.With(window.TrainAt[train]);
            Note(window.TrainAt[train], 1);
            if (window.TrainTarget[train] != Window.Anywhere)
            {
                Note(window.TrainTarget[train], -1);
            }
        }

        foreach (int wagon in pending)
        {
            int at = window.WagonAt[wagon], target = window.WagonTarget[wagon];
            (moves, fuel) = (moves + Connections(at, target), Math.Max(-1, fuel - _distance[(at * _size) + target]));
            Note(at, -1);
            Note(target, 1);
            wagonStations = wagonStations.With(at);
        }

        foreach (int station in touched)
        {
            sources = _surplus[station] > 0 ? sources.With(station) : sources;
        }

        int emptyMoves = 0, work = 10;
        foreach (int station in touched)
        {
            if (_surplus[station] < 0)
            {
                var (connections, distance) = (Infinite, Length.Unreachable);
                foreach (int source in sources)
                {
                    (connections, distance) = (Branchless.Min(connections, Connections(source, station)), Math.Min(distance, _distance[(source * _size) + station]));
                    work++;
                }

                for (; _surplus[station] < 0; _surplus[station]++)
                {
                    (emptyMoves, fuel) = (emptyMoves + connections, Math.Max(-1, fuel - distance));
                }
            }

            (_surplus[station], work) = (0, work + 3);
        }

        _steps.Take(work);

        // If no train stands at a wagon, the next move is empty, even where the stations are in balance.
        bool mustRunEmpty = !pending.IsEmpty && wagonStations.Intersect(trainStations).IsEmpty;
        return fuel < 0 ? Infinite : moves + Math.Max(emptyMoves, mustRunEmpty ? 1 : 0);

        void Note(int station, int trains) => (_surplus[station], touched) = (_surplus[station] + trains, touched.With(station));
    }
}
