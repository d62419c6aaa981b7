using TrainEmpire.Model;
using TrainEmpire.Solving.BranchAndCut.Linear;
using TrainEmpire.Solving.Common.Determinism;

namespace TrainEmpire.Solving.BranchAndCut.Formulation;

/// <summary>One wagon's part of the model: a flow from its station to its destination, of 1 if it is delivered.</summary>
internal sealed class WagonFlow
{
    private readonly WagonGraph _graph;
    private readonly Run[] _runs;

    // The variables are the rides on these runs, and after them the delivery. Each pair of lists has equal sums.
    private readonly List<(int[] In, int[] Out)> _balances = [];
    private readonly int[] _sameAs;
    private readonly int[] _columns;

    public WagonFlow(WagonGraph graph, Run[] runs, StepCounter steps)
    {
        _graph = graph;
        _runs = [.. runs.Where(run => graph.Next[run.From].Contains(run.To))];
        _sameAs = [.. Enumerable.Range(0, _runs.Length + 1)];
        _columns = new int[_sameAs.Length];
        for (int station = 0; station < graph.Next.Length; station++)
        {
            steps.Take(20 + _runs.Length);
            AddBalancesAt(station);
        }
    }

    /// <summary>Gives each set of equal variables a column.</summary>
    /// <param name="deliveryColumn">The column that the delivery has.</param>
    /// <param name="upper">The columns' upper bounds, to which those of the new ones are added.</param>
    public Delivery Number(int deliveryColumn, List<int> upper)
    {
        _columns.AsSpan().Fill(-1);
        _columns[Representative(_runs.Length)] = deliveryColumn;
        for (int variable = 0; variable < _columns.Length; variable++)
        {
            if (_columns[Representative(variable)] < 0)
            {
                _columns[Representative(variable)] = upper.Count;
                upper.Add(1);
            }

            _columns[variable] = _columns[Representative(variable)];
        }

        Ride[] rides = [.. _runs.Select((run, variable) => new Ride(_graph.Wagon, run, _columns[variable]))];
        Array.ForEach(rides, ride => ride.Run.Rides.Add(ride));
        return new Delivery(_graph.Wagon, _graph.Origin, _graph.Destination, deliveryColumn, rides);
    }

    public IEnumerable<Constraint> Rows(LinearSum sum)
    {
        foreach (var (arrivals, departures) in _balances)
        {
            Array.ForEach(arrivals, variable => sum.Add(_columns[variable], 1));
            Array.ForEach(departures, variable => sum.Add(_columns[variable], -1));
            yield return sum.Between(0, 0);
        }
    }

    private void AddBalancesAt(int station)
    {
        var neighbours = _graph.Next[station].With(_graph.Previous[station]);
        if (station == _graph.Destination || neighbours.IsEmpty)
        {
            return;
        }

        if (_graph.Unavoidable.Contains(station))
        {
            Equate([_runs.Length], Departures(station, neighbours));
        }
        else if (neighbours.Count == 2)
        {
            // The wagon never turns back, so what comes from one neighbour goes on to the other.
            foreach (int neighbour in neighbours)
            {
                Equate(Arrivals(default(BitSet).With(neighbour), station), Departures(station, neighbours.Without(neighbour)));
            }
        }
        else
        {
            Equate(Arrivals(neighbours, station), Departures(station, neighbours));
        }
    }

    private int[] Arrivals(BitSet from, int station) => RidesOn(run => run.To == station && from.Contains(run.From));

    private int[] Departures(int station, BitSet to) => RidesOn(run => run.From == station && to.Contains(run.To));

    private int[] RidesOn(Func<Run, bool> isWanted) => [.. Enumerable.Range(0, _runs.Length).Where(variable => isWanted(_runs[variable]))];

    private void Equate(int[] arrivals, int[] departures)
    {
        if (arrivals.Length == 1 && departures.Length == 1)
        {
            _sameAs[Representative(arrivals[0])] = Representative(departures[0]);
        }
        else
        {
            _balances.Add((arrivals, departures));
        }
    }

    private int Representative(int variable)
    {
        while (_sameAs[variable] != variable)
        {
            variable = _sameAs[variable];
        }

        return variable;
    }
}
