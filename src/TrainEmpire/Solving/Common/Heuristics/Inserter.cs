using System.Runtime.CompilerServices;
using TrainEmpire.Solving.Common.Determinism;
using TrainEmpire.Solving.Common.Geometry;

namespace TrainEmpire.Solving.Common.Heuristics;

/// <summary>
/// Fits one more wagon into a plan. It walks through the tentative plan and keeps the cheapest path found so far for the wagon
/// to each station, as detours that trains make between two of their hauls.
/// </summary>
internal sealed class Inserter(Network network, CoarseDistances map, OverdraftPenalties penalties, StepCounter steps)
{
    private const int Never = int.MaxValue / 2;
    private const int Nowhere = -1;

    private readonly int[] _cost = new int[network.Size];
    private readonly int[] _lastLeg = new int[network.Size];
    private readonly int[] _trainAt = new int[network.Trains];
    private readonly int[] _noWayOn = new int[network.Size];
    private readonly List<(Haul Haul, int Position, int Previous)> _legs = [];
    private int _work;

    public bool TryInsert(TentativePlan plan, int wagon)
    {
        _cost.AsSpan().Fill(Never);
        (_cost[network.Origin[wagon]], _lastLeg[network.Origin[wagon]], _work) = (0, Nowhere, 0);
        _legs.Clear();
        var hauls = plan.Hauls;
        for (int train = 0; train < network.Trains; train++)
        {
            _trainAt[train] = network.Tracks[train].Start;
            Detour(plan, wagon, train, 0);
        }

        for (int position = 0; position < hauls.Length; position++)
        {
            int train = hauls[position].Train;
            if (position > 0 && hauls[position - 1].Train != train)
            {
                Detour(plan, wagon, train, position);
            }

            _trainAt[train] = hauls[position].To;
            Detour(plan, wagon, train, position + 1);
        }

        // At the end every train is free, and the wagon can be passed on as often as it takes: once at each station at most.
        for (int known = -1, round = 0; known < _legs.Count && round < network.Size; round++)
        {
            known = _legs.Count;
            for (int train = 0; train < network.Trains; train++)
            {
                Detour(plan, wagon, train, hauls.Length);
            }
        }

        steps.Take(_work);
        int home = network.Destination[wagon];
        for (int leg = _cost[home] < Never ? _lastLeg[home] : Nowhere; leg != Nowhere; leg = _legs[leg].Previous)
        {
            plan.InsertPath(_legs[leg].Position, _legs[leg].Haul);
        }

        return _cost[home] < Never;
    }

    [MethodImpl(Jit.Hot)]
    private void Detour(TentativePlan plan, int wagon, int train, int position)
    {
        var hauls = plan.Hauls;
        int next = position;
        while (next < hauls.Length && hauls[next].Train != train)
        {
            next++;
        }

        var fetch = map.From(train, _trainAt[train]);
        var rejoin = next < hauls.Length ? map.From(train, hauls[next].From) : _noWayOn;
        int direct = rejoin[_trainAt[train]], spare = Math.Max(0, plan.FuelLeft[train]), home = network.Destination[wagon];
        int[] stations = network.Tracks[train].Stations, cost = _cost;
        int penalty = penalties[train];
        _work += stations.Length + 8;
        foreach (int from in stations)
        {
            int sofar = cost[from];
            if (sofar + Penalised(fetch[from] + rejoin[from] - direct, spare, penalty) >= cost[home])
            {
                continue;
            }

            _work += stations.Length;
            var haul = map.From(train, from);
            int before = fetch[from] - direct, previous = _lastLeg[from];
            foreach (int to in stations)
            {
                int total = sofar + Penalised(before + haul[to] + rejoin[to], spare, penalty);
                if (total < cost[to] && haul[to] < CoarseDistances.Far)
                {
                    (cost[to], _lastLeg[to]) = (total, _legs.Count);
                    _legs.Add((new Haul(train, wagon, from, to), position, previous));
                }
            }
        }
    }

    private static int Penalised(int detour, int spare, int penalty) =>
        Branchless.Max(0, detour) + 1 + (penalty * Branchless.Max(0, detour - spare));
}
