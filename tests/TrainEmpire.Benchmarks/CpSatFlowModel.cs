using System.Diagnostics;
using Google.OrTools.Sat;
using TrainEmpire.Solving.BranchAndCut.Cuts;
using TrainEmpire.Solving.BranchAndCut.Formulation;
using TrainEmpire.Solving.BranchAndCut.Linear;
using TrainEmpire.Solving.Common;
using TrainEmpire.Solving.Common.Determinism;
using TrainEmpire.Solving.Common.Geometry;
using TrainEmpire.Solving.Common.Options;
using Row = TrainEmpire.Solving.BranchAndCut.Linear.Constraint;

namespace TrainEmpire.Benchmarks;

/// <summary>
/// The solver's own time-free model, given to CP-SAT. That takes no cuts while it runs, so it gets those of the root
/// relaxation at the start. Each optimum is then put in order or cut off by the solver's own code, and CP-SAT runs again.
/// </summary>
internal static class CpSatFlowModel
{
    /// <summary>The score, or null if it is not proven in time.</summary>
    public static int? Solve(Scenario scenario, TimeSpan limit)
    {
        var clock = Stopwatch.StartNew();
        var (steps, options) = (new StepCounter(), SolverOptions.For(scenario));
        var network = Network.Of(scenario.Start, steps);
        var flows = FlowModelBuilder.Build(network, options, steps);
        var (reach, noGoods) = (new ReachSeparator(network, flows, steps), new NoGoodCuts(network, flows, options, steps));
        var model = new CpModel();
        IntVar[] columns = [.. flows.Program.Upper.Select(upper => model.NewIntVar(0, upper, ""))];
        model.Maximize(LinearExpr.WeightedSum(columns, flows.Program.Objective));
        for (List<Row> rows = [.. flows.Program.Rows, .. RootCuts(flows, reach, steps)]; clock.Elapsed < limit;)
        {
            rows.ForEach(row => model.AddLinearConstraint(
                LinearExpr.WeightedSum(row.Terms.Select(term => columns[term.Column]), row.Terms.Select(term => term.Coefficient)), row.Lower, row.Upper));
            using var solver = new CpSolver { StringParameters = $"num_workers:1 linearization_level:2 max_time_in_seconds:{(limit - clock.Elapsed).TotalSeconds}" };
            if (solver.Solve(model) != CpSolverStatus.Optimal)
            {
                break;
            }

            double[] point = [.. columns.Select(column => (double)solver.Value(column))];
            rows.Clear();
            reach.Separate(point, leastViolation: 0.5, rows);
            var verdict = noGoods.FindOrder(FlowDecomposition.PathsOf(flows, point, steps), effort: 100_000_000);
            if (verdict == Feasibility.Feasible)
            {
                return scenario.Start.Score + (flows.ValueUnit * (int)Math.Round(solver.ObjectiveValue));
            }

            rows.AddRange(verdict == Feasibility.Infeasible ? [noGoods.Cut()] : []);
        }

        return null;
    }

    private static List<Row> RootCuts(FlowModel flows, ReachSeparator reach, StepCounter steps)
    {
        var relaxation = new LinearRelaxation(flows.Program, flows.TieBreakers(long.MaxValue), steps);
        List<Row> cuts = [];
        for (int round = 0; round < 50; round++)
        {
            int known = cuts.Count;
            if (relaxation.Solve(target: 0) == SimplexStatus.Optimal)
            {
                reach.Separate(relaxation.Point, leastViolation: 0.05, cuts);
                cuts[known..].ForEach(relaxation.Add);
            }
        }

        return cuts;
    }
}
