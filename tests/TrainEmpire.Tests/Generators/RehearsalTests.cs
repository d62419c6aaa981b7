using TrainEmpire.Generators;
using TrainEmpire.Solving.Common.Options;

namespace TrainEmpire.Tests.Generators;

// Nobody sees how a rehearsal went, and one that stops early leaves the rest cold.
public class RehearsalTests
{
    [Fact]
    public void The_rehearsal_gets_as_far_as_a_score_and_compiles_it()
    {
        var (generated, compiled) = Rehearsal.Run(Solver.Solve);

        Assert.Empty(generated.Diagnostics);
        Assert.Contains(generated.GeneratedTrees, tree => tree.ToString().Contains("public const int Sample = 27;"));
        Assert.Empty(compiled.Diagnostics);
        Assert.True(compiled.Success);
    }

    [Fact]
    public void The_rehearsed_scenario_takes_the_search_as_far_as_its_costlier_bounds()
    {
        long steps = 0, needed = long.MaxValue;

        Rehearsal.Run((scenario, limit, cancellation) =>
        {
            var solution = Solver.Solve(scenario, limit, cancellation);
            (steps, needed) = (solution.Steps, 2 * SolverOptions.For(scenario).StepsBeforeCapacityTables);
            return solution;
        });

        Assert.InRange(steps, needed, long.MaxValue);
    }
}
