using TrainEmpire.Model;
using TrainEmpire.Solving.Common.Determinism;
using TrainEmpire.Solving.Common.Geometry;

namespace TrainEmpire.Solving.BranchAndCut.Formulation;

/// <summary>
/// Fewer arcs on which a train gets between any two stations for exactly the same fuel. Paths of equal length would be equivalent
/// solutions, and a branch that forbids one of them would only move the relaxation to the next.
/// </summary>
internal static class EssentialArcs
{
    public static Arc[] Of(Network network, int train, StepCounter steps)
    {
        // Runs within a yard are free, so the yard's lowest station, its gate, can stand for all of its stations.
        var track = network.Tracks[train];
        var next = new BitSet[network.Size];
        List<Arc> arcs = [];
        var served = BitSet.Of(track.Stations);
        var reachable = track.Arcs.Where(arc => served.Contains(arc.From) && served.Contains(arc.To));
        foreach (var (from, to, length) in reachable.Select(arc => arc with { From = Gate(arc.From), To = Gate(arc.To) }))
        {
            if (from != to && !next[from].Contains(to))
            {
                next[from] = next[from].With(to);
                arcs.Add(new Arc(from, to, length));
            }
        }

        // An arc that passes straight through a station is as long as the two that meet there.
        steps.Take(arcs.Count * network.Size);
        arcs.RemoveAll(arc => Array.Exists(
            track.Stations,
            via => next[arc.From].Contains(via) && next[via].Contains(arc.To) && network.LiesBetween(via, arc.From, arc.To)));

        var sidings = track.Stations.Where(station => Gate(station) != station);
        return [.. arcs, .. sidings.SelectMany(station => new Arc[] { new(station, Gate(station), 0), new(Gate(station), station, 0) })];

        int Gate(int station) => network.Yards.Of(train, station).First;
    }
}
