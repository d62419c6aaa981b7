using System.Runtime.CompilerServices;
using TrainEmpire.Model;
using TrainEmpire.Solving.Common.Determinism;
using TrainEmpire.Solving.Common.Geometry;
using TrainEmpire.Solving.Search.States;

namespace TrainEmpire.Solving.Search.Bounds;

/// <summary>
/// The paths home that <see cref="FlowRelaxation"/> can choose from, found as they are needed. A path is a list of runs,
/// and runs are numbered through all trains' arcs in order.
/// </summary>
internal sealed class PathColumns(Network network, StepCounter steps)
{
    private const long Far = long.MaxValue / 4;

    private readonly Arc[] _arcs = [.. network.Tracks.SelectMany(track => track.Arcs)];
    private readonly long[] _pathCosts = new long[network.Size * network.Size];
    private readonly int[] _firstRun = new int[network.Size * network.Size];
    private readonly List<int> _runs = [];
    private readonly List<WagonPath> _paths = [];

    public int RunAt(int position) => _runs[position];

    public void Clear()
    {
        _runs.Clear();
        _paths.Clear();
    }

    /// <summary>The known path whose price less its wagon's worth is least, if that is below a threshold.</summary>
    public (WagonPath WagonPath, long Cost)? Best(long[] prices, ReadOnlySpan<long> worth, long below)
    {
        steps.Take(_runs.Count * 2 / 3);
        (WagonPath, long)? best = null;
        foreach (var path in _paths)
        {
            long cost = -worth[path.Wagon];
            for (int i = path.Start; i < path.End; i++)
            {
                cost += prices[_runs[i]];
            }

            if (cost < below)
            {
                (best, below) = ((path, cost), cost);
            }
        }

        return best;
    }

    /// <summary>Adds each pending wagon's cheapest path, if its price less the wagon's worth is below a threshold.</summary>
    public bool Find(State state, long[] prices, ReadOnlySpan<long> worth, long below)
    {
        FindPathCosts(prices);
        int known = _paths.Count;
        foreach (int wagon in state.Pending)
        {
            int at = state.WagonAt[wagon].First, home = network.Destination[wagon], start = _runs.Count;
            long cost = _pathCosts[(at * network.Size) + home];
            if (cost < Far && cost - worth[wagon] < below)
            {
                for (; at != home && _runs.Count - start < network.Size; at = _arcs[_runs[_runs.Count - 1]].To)
                {
                    _runs.Add(_firstRun[(at * network.Size) + home]);
                }

                _paths.Add(new WagonPath(wagon, start, _runs.Count));
            }
        }

        return _paths.Count > known;
    }

    /// <summary>Floyd and Warshall's algorithm. Every price counts as above zero, so that no path has a cycle.</summary>
    [MethodImpl(Jit.Hot)]
    private void FindPathCosts(long[] prices)
    {
        int size = network.Size;
        steps.Take(size * size * size / 2);
        _pathCosts.AsSpan().Fill(Far);
        for (int run = 0; run < _arcs.Length; run++)
        {
            int cell = (_arcs[run].From * size) + _arcs[run].To;
            long price = Math.Min(Math.Max(0, prices[run]) + 1, Far);
            if (price < _pathCosts[cell])
            {
                (_pathCosts[cell], _firstRun[cell]) = (price, run);
            }
        }

        for (int via = 0; via < size; via++)
        {
            var onward = _pathCosts.AsSpan(via * size, size);
            for (int from = 0; from < size; from++)
            {
                var direct = _pathCosts.AsSpan(from * size, size);
                long first = direct[via];
                for (int to = 0; first < Far && to < direct.Length; to++)
                {
                    if (first + onward[to] < direct[to])
                    {
                        direct[to] = first + onward[to];
                        _firstRun[(from * size) + to] = _firstRun[(from * size) + via];
                    }
                }
            }
        }
    }

    /// <summary>A wagon's path home, as the positions from the start up to the end for <see cref="RunAt"/>.</summary>
    public readonly record struct WagonPath(int Wagon, int Start, int End);
}
