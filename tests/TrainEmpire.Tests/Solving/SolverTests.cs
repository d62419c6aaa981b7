using TrainEmpire.Model;
using TrainEmpire.Plans;
using TrainEmpire.Solving;

namespace TrainEmpire.Tests.Solving;

public class SolverTests
{
    private static readonly Scenario Large = Corpus.ScenariosIn(Example.Large)[0];

    [Fact]
    public void The_search_limit_ends_a_search()
    {
        var solution = Solver.Solve(Large, searchLimit: 100_000);

        Assert.False(solution.IsProven);
        Assert.InRange(solution.Steps, 100_000, 3_000_000);
    }

    [Fact]
    public void The_search_limit_does_not_apply_inside_the_contests_limits() =>
        Assert.True(Solver.Solve(Corpus.Scenarios("hard")[0], searchLimit: 1).IsProven);

    [Fact]
    public void An_easy_scenario_never_pays_for_a_linear_program() =>
        Assert.All(Corpus.Scenarios("hard"), scenario => Assert.Equal(new Statistics(Engine.Search, 0, 0), Solver.Solve(scenario).Statistics));

    [Fact]
    public void Each_of_the_two_places_in_a_round_has_the_limit_for_itself() =>
        Assert.InRange(Solver.Solve(Corpus.Scenarios("rail-32")[1], searchLimit: 20_000_000).Steps, 40_000_000, 48_000_000);

    [Fact]
    public void Cancellation_ends_a_search()
    {
        using var cancellation = new CancellationTokenSource(TimeSpan.FromMilliseconds(100));
        var endless = new RandomScenarios(Stations: 32, Routes: 8, Fuel: 40, Width: 9, Height: 9, Connections: 40).Draw(1);

        Assert.ThrowsAny<OperationCanceledException>(
            () => new CorePool(4).SolveAll([endless, endless], scenario => Solver.Solve(scenario, long.MaxValue, cancellation.Token), cancellation.Token));
    }

    [Fact]
    public void Solving_in_parallel_gives_the_same_plans_and_steps()
    {
        var scenarios = Corpus.Scenarios("limit")[..200];

        Assert.Equal(
            scenarios.Select(scenario => Solver.Solve(scenario)),
            new CorePool(4).SolveAll(scenarios, scenario => Solver.Solve(scenario)));
    }

    [Fact]
    public void A_small_stack_is_enough()
    {
        var scenario = new RandomScenarios(Stations: 32, Routes: 8, Fuel: Limits.Fuel, Width: 99, Height: 99, Connections: 200).Draw(1);
        Solution solution = null;
        var thread = new Thread(() => solution = Solver.Solve(scenario), maxStackSize: 128 * 1024);

        thread.Start();
        thread.Join();

        Assert.Equal(scenario.Stations.Sum(station => station.Value), solution.Score);
    }

    [Theory]
    [InlineData(10_000)]
    [InlineData(Limits.Fuel)]
    public void Fuel_to_spare_makes_a_large_scenario_easy(int fuel) => Assert.All(Enumerable.Range(0, 5), seed =>
    {
        var scenario = new RandomScenarios(Stations: 32, Routes: 8, fuel, Width: 20, Height: 20, Connections: 12).Draw(seed);

        var solution = Solver.Solve(scenario, searchLimit: Solver.DefaultSearchLimit / 100);

        Assert.True(solution.IsProven);
        Replayer.AssertEarns(solution.Score, scenario, solution.Plan);
    });

    [Fact]
    public void Of_two_paths_that_rounding_cannot_tell_apart_the_one_that_fits_is_found()
    {
        // Over B the trip is 2e-9 too long; over C it is exactly the fuel.
        var scenario = Corpus.ScenariosIn(
            "4,1,1000000000\nA 0,0 D 7\nB 500000000,1 A 0\nC 500000000,0 A 0\nD 1000000000,0 A 0\nA A-B-D A-C-D")[0];

        var solution = Solver.Solve(scenario);

        Replayer.AssertEarns(7, scenario, solution.Plan);
    }

    [Theory]
    [InlineData(new long[] { 2, 8 }, new long[] { 18 }, 0)]
    [InlineData(new long[] { 2, 3 }, new long[] { 10 }, -1)]
    [InlineData(new long[] { 40_000_000_000_000_001 }, new long[] { 40_000_000_000_000_000 }, 1)]
    public void Sums_of_roots_are_compared_exactly(long[] left, long[] right, int sign)
    {
        var sum = new RootSum(null);
        Array.ForEach(left, square => sum.Add(1, square));
        Array.ForEach(right, square => sum.Add(-1, square));

        Assert.Equal(sign, sum.Sign());
    }

    [Fact]
    public void Tidying_drops_what_earns_nothing()
    {
        IndexedMove haul = new(0, 0, 1, 0), other = new(1, 3, 1, 3);
        List<IndexedMove> plan = [new(0, 0, 2, 0), other, new(0, 2, 0, 0), haul, new(0, 1, 2, null)];

        Assert.Equal([other, haul], PlanTidier.Tidy(plan));
    }
}
