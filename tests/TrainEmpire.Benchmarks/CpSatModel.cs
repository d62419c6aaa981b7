using Google.OrTools.Sat;
using TrainEmpire.Core.Model;

namespace TrainEmpire.Benchmarks;

/// <summary>
/// The game as a CP-SAT model. Each train makes a bounded number of steps, each over one connection with at most one
/// wagon, and each wagon has a time from which it is ready at each station. Free connections would leave no such bound.
/// </summary>
internal sealed class CpSatModel
{
    private const double Scale = 1e6;

    private readonly Scenario _scenario;
    private readonly CpModel _model = new();
    private readonly List<(int Wagon, Connection Arc, BoolVar Is)> _hauls = [];
    private readonly IntVar[][] _ready;
    private readonly int _horizon;

    public CpSatModel(Scenario scenario)
    {
        _scenario = scenario;
        _horizon = scenario.Routes.Sum(StepsOf);
        _ready = [.. Stations.Select(_ => Stations.Select(_ => _model.NewIntVar(0, _horizon, "")).ToArray())];
        foreach (var route in scenario.Routes)
        {
            AddTrain(route);
        }

        _model.Maximize(LinearExpr.Sum([.. Stations.Select(wagon => AddWagon(wagon) * scenario.Stations[wagon].Value)]));
    }

    private IEnumerable<int> Stations => Enumerable.Range(0, _scenario.Stations.Count);

    /// <summary>The score, or null if it is not proven in time.</summary>
    public int? Solve(TimeSpan limit)
    {
        using var solver = new CpSolver { StringParameters = $"num_workers:1 max_time_in_seconds:{(int)limit.TotalSeconds}" };
        return solver.Solve(_model) == CpSolverStatus.Optimal ? (int)Math.Round(solver.ObjectiveValue) : null;
    }

    private static LinearExpr Sum(IEnumerable<(Connection Arc, BoolVar Is)> runs, Func<Connection, bool> counts) =>
        LinearExpr.Sum(runs.Where(run => counts(run.Arc)).Select(run => run.Is));

    private double LengthOf(Connection arc) => Math.Sqrt(_scenario.Stations[arc.From].SquaredDistanceTo(_scenario.Stations[arc.To]));

    private int StepsOf(Route route) =>
        checked((int)(_scenario.Fuel / route.Connections.Select(LengthOf).DefaultIfEmpty(double.MaxValue).Min()));

    private void AddTrain(Route route)
    {
        Connection[] arcs = [.. route.Connections, .. route.Connections.Select(link => new Connection(link.To, link.From))];
        List<(Connection Arc, BoolVar Is)> all = [], previous = null;
        var leastBurnt = new Dictionary<int, double> { [route.Start] = 0 };
        LinearExpr earliest = LinearExpr.Constant(0);
        for (int step = 0; step < StepsOf(route); step++)
        {
            // Only the connections that the train can be on in this step get a variable.
            Connection[] possible =
            [
                .. arcs.Where(arc => leastBurnt.TryGetValue(arc.From, out double burnt) && burnt + LengthOf(arc) <= _scenario.Fuel + 1e-9),
            ];
            leastBurnt = possible.GroupBy(arc => arc.To).ToDictionary(
                into => into.Key,
                into => into.Min(arc => leastBurnt[arc.From] + LengthOf(arc)));
            List<(Connection Arc, BoolVar Is)> runs = [.. possible.Select(arc => (arc, _model.NewBoolVar("")))];
            var time = _model.NewIntVar(0, _horizon, "");
            _model.Add(time >= earliest);
            _model.AddAtMostOne(runs.Select(run => run.Is));
            foreach (int station in previous is null ? [] : Stations)
            {
                _model.Add(Sum(runs, arc => arc.From == station) <= Sum(previous, arc => arc.To == station));
            }

            runs.ForEach(run => AddLoads(run.Arc, run.Is, time));
            all.AddRange(runs);
            (previous, earliest) = (runs, time + 1);
        }

        _model.Add(
            LinearExpr.WeightedSum(
                all.Select(run => run.Is),
                all.Select(run => (long)(LengthOf(run.Arc) * Scale))) <= (long)(_scenario.Fuel * Scale));

        // Redundant, and what makes the linear relaxation strong: a train leaves no station more often than it arrives.
        foreach (int station in Stations)
        {
            _model.Add(Sum(all, arc => arc.From == station) <= Sum(all, arc => arc.To == station) + (station == route.Start ? 1 : 0));
        }
    }

    private void AddLoads(Connection arc, BoolVar run, IntVar time)
    {
        List<BoolVar> loads = [];
        foreach (int wagon in Stations.Where(wagon => arc.To != wagon && _scenario.Stations[wagon].Destination is var home && home != wagon && home != arc.From))
        {
            var load = _model.NewBoolVar("");
            _model.Add(_ready[wagon][arc.From] <= time).OnlyEnforceIf(load);
            _model.Add(_ready[wagon][arc.To] > time).OnlyEnforceIf(load);
            _hauls.Add((wagon, arc, load));
            loads.Add(load);
        }

        _model.Add(LinearExpr.Sum(loads) <= run);
    }

    /// <returns>Whether the wagon is delivered.</returns>
    private BoolVar AddWagon(int wagon)
    {
        var delivered = _model.NewBoolVar("");
        int home = _scenario.Stations[wagon].Destination;
        List<(Connection Arc, BoolVar Is)> hauls = [.. _hauls.Where(haul => haul.Wagon == wagon).Select(haul => (haul.Arc, haul.Is))];
        foreach (int station in Stations)
        {
            var arrivals = Sum(hauls, arc => arc.To == station);
            _model.Add(arrivals <= delivered);
            _model.Add(
                Sum(hauls, arc => arc.From == station) - arrivals == delivered * ((station == wagon ? 1 : 0) - (station == home ? 1 : 0)));
        }

        return delivered;
    }
}
