using Google.OrTools.Sat;
using TrainEmpire.Core.Model;

namespace TrainEmpire.Benchmarks;

/// <summary>
/// The game as a CP-SAT model. Each train makes a bounded number of steps, each over one connection with at most one
/// wagon, and each wagon has a time from which it is ready at each station. Free connections would leave no such bound.
/// </summary>
internal sealed class CpSatTimedModel
{
    private const double Scale = 1e6;

    private readonly Scenario _scenario;
    private readonly CpModel _model = new();
    private readonly List<(int Wagon, Connection Arc, IntVar Is)> _hauls = [];
    private readonly List<(Connection Arc, IntVar Is)> _totals = [];
    private readonly List<(Connection Arc, IntVar Is)> _crossings = [];
    private readonly IntVar[][] _ready;
    private readonly int _horizon;

    public CpSatTimedModel(Scenario scenario)
    {
        _scenario = scenario;
        _horizon = scenario.Routes.Sum(StepsOf);
        _ready = [.. Stations.Select(_ => Stations.Select(_ => _model.NewIntVar(0, _horizon, "")).ToArray())];
        foreach (var route in scenario.Routes)
        {
            AddTrain(route);
        }

        _model.Maximize(LinearExpr.Sum([.. Stations.Select(wagon => AddWagon(wagon) * scenario.Stations[wagon].Value)]));
        foreach (var crossed in _crossings.Select(crossing => crossing.Arc).Distinct())
        {
            _model.Add(Sum(_crossings, arc => arc == crossed) <= Sum(_totals, arc => arc == crossed));
        }
    }

    private IEnumerable<int> Stations => Enumerable.Range(0, _scenario.Stations.Count);

    /// <summary>The score, or null if it is not proven in time.</summary>
    public int? Solve(TimeSpan limit)
    {
        // Of the settings tried, these are among the fastest on this model.
        const string Settings = "num_workers:1 cp_model_probing_level:0 symmetry_level:0";
        using var solver = new CpSolver { StringParameters = $"{Settings} max_time_in_seconds:{(int)limit.TotalSeconds}" };
        return solver.Solve(_model) == CpSolverStatus.Optimal ? (int)Math.Round(solver.ObjectiveValue) : null;
    }

    private static LinearExpr Sum(IEnumerable<(Connection Arc, IntVar Is)> runs, Func<Connection, bool> counts) =>
        LinearExpr.Sum(runs.Where(run => counts(run.Arc)).Select(run => run.Is));

    private double LengthOf(Connection arc) => Math.Sqrt(_scenario.Stations[arc.From].SquaredDistanceTo(_scenario.Stations[arc.To]));

    private int StepsOf(Route route) =>
        checked((int)(_scenario.Fuel / route.Connections.Select(LengthOf).DefaultIfEmpty(double.MaxValue).Min()));

    private void AddTrain(Route route)
    {
        Connection[] arcs = [.. route.Connections, .. route.Connections.Select(link => new Connection(link.To, link.From))];
        List<(Connection Arc, IntVar Is)> all = [], previous = null;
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
            List<(Connection Arc, IntVar Is)> runs = [.. possible.Select(arc => (arc, _model.NewBoolVar("")))];
            var time = _model.NewIntVar(0, _horizon, "");
            _model.Add(time >= earliest);
            _model.Add(Sum(runs, _ => true) <= 1);
            foreach (int station in previous is null ? [] : Stations)
            {
                _model.Add(Sum(runs, arc => arc.From == station) <= Sum(previous, arc => arc.To == station));
            }

            runs.ForEach(run => AddLoads(run.Arc, run.Is, time));
            all.AddRange(runs);
            (previous, earliest) = (runs, time + 1);
        }

        AddTotals(route, arcs, all);
    }

    /// <summary>How often the train runs each arc. The balance is redundant, and makes the linear relaxation strong.</summary>
    private void AddTotals(Route route, Connection[] arcs, List<(Connection Arc, IntVar Is)> runs)
    {
        List<(Connection Arc, IntVar Is)> totals = [.. arcs.Select(arc => (arc, _model.NewIntVar(0, StepsOf(route), "")))];
        totals.ForEach(total => _model.Add(total.Is == Sum(runs, arc => arc == total.Arc)));
        var burnt = LinearExpr.WeightedSum(totals.Select(total => total.Is), arcs.Select(arc => (long)(LengthOf(arc) * Scale)));
        _model.Add(burnt <= (long)(_scenario.Fuel * Scale));
        foreach (int station in Stations)
        {
            _model.Add(Sum(totals, arc => arc.From == station) <= Sum(totals, arc => arc.To == station) + (station == route.Start ? 1 : 0));
        }

        _totals.AddRange(totals);
    }

    private void AddLoads(Connection arc, IntVar run, IntVar time)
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
        List<(Connection Arc, IntVar Is)> hauls = [];
        foreach (var same in _hauls.Where(haul => haul.Wagon == wagon).GroupBy(haul => haul.Arc, haul => haul.Is))
        {
            hauls.Add((same.Key, _model.NewBoolVar("")));
            _model.Add(hauls[^1].Is == LinearExpr.Sum(same));
        }

        _crossings.AddRange(hauls);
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
