using CsCheck;
using TrainEmpire.Solving;
using TrainEmpire.Solving.Common.Options;

namespace TrainEmpire.Tests.Solving;

/// <summary>The rounds depend neither on the limit nor on the threads.</summary>
public class RoundTests
{
    private static readonly RandomScenarios Medium = new(Stations: 12, Routes: 3, Fuel: 14, Width: 5, Height: 5, Connections: 10);

    [Fact]
    public void A_higher_limit_never_gives_a_worse_result() => Gen.Select(Medium.Games, Gen.Long[1, 30_000].Array[6]).Holds(60, pair =>
    {
        var (game, increases) = pair;
        long limit = 0;

        AssertNeverWorse([.. increases.Select(more => new SolverRun(game.Position, ShortRounds(game.Scenario), limit += more).Best())]);
    });

    [Fact]
    public void A_higher_limit_never_gives_a_worse_result_on_a_large_map()
    {
        var scenario = Corpus.Scenarios("faults/worse-with-more-steps")[0];
        long[] limits = [1, 1_000_000, 7_000_000, 30_000_000, 60_000_000];

        AssertNeverWorse([.. limits.Select(limit => Solver.Solve(scenario, limit))]);
    }

    [Fact]
    public void Two_threads_give_the_plan_and_the_steps_of_one() => Medium.Games.Holds(60, game =>
    {
        Assert.Equal(SolveOn(1), SolveOn(2));

        Solution SolveOn(int cores) => new SolverRun(game.Position, ShortRounds(game.Scenario), 300_000) { Cores = new CorePool(cores) }.Best();
    });

    [Fact]
    public void Two_threads_give_the_plan_and_the_steps_of_one_on_a_railway()
    {
        var scenario = Corpus.Scenarios("rail-32")[1];

        Assert.Equal(Solver.On(new CorePool(1))(scenario, 20_000_000, default), Solver.On(new CorePool(2))(scenario, 20_000_000, default));
    }

    [Fact]
    public void Progress_only_ever_improves_and_each_reported_plan_earns_its_score()
    {
        var scenario = Corpus.Scenarios("rail-20")[1];
        var progress = new Reports();

        var last = Solver.Solve(scenario, 20_000_000, progress);

        Assert.InRange(progress.Count, 3, int.MaxValue);
        AssertNeverWorse([.. progress, last]);
        Assert.All(progress, solution => Replayer.AssertEarns(solution.Score, scenario, solution.Plan));
    }

    [Fact]
    public void On_a_map_too_large_for_branch_and_cut_annealing_works_beside_the_search()
    {
        var scenario = new RandomScenarios(Stations: 32, Routes: 8, Fuel: 12, Width: 9, Height: 9, Connections: 500).Draw(3);

        var solution = Solver.Solve(scenario, 10_000_000);

        Assert.Equal(0, solution.Statistics.Nodes);
        Assert.InRange(solution.Steps, 20_000_000, 40_000_000);
        Replayer.AssertEarns(solution.Score, scenario, solution.Plan);
    }

    private static SolverOptions ShortRounds(Scenario scenario) => SolverOptions.For(scenario) with { StepsAlone = 2000, ShortestRound = 2000 };

    private static void AssertNeverWorse(Solution[] solutions)
    {
        Assert.Equal(solutions.Select(each => each.Score).Order(), solutions.Select(each => each.Score));
        Assert.Equal(solutions.Select(each => each.Bound).OrderDescending(), solutions.Select(each => each.Bound));
    }

    private sealed class Reports : List<Solution>, IProgress<Solution>
    {
        public void Report(Solution value) => Add(value);
    }
}
