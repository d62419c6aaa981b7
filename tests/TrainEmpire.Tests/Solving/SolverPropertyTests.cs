using CsCheck;
using TrainEmpire.Model;
using TrainEmpire.Solving.Common;
using TrainEmpire.Solving.Common.Determinism;
using TrainEmpire.Solving.Common.Geometry;
using TrainEmpire.Solving.Common.Options;
using TrainEmpire.Solving.Search;
using TrainEmpire.Solving.Search.Bounds;

namespace TrainEmpire.Tests.Solving;

/// <summary>Compares the search with the exhaustive one, on kinds of scenario that each lean on some pruning rules.</summary>
public class SolverPropertyTests
{
    [Fact]
    public void Parking_and_merged_hauls_with_one_train() =>
        Agree(new(Stations: 6, Routes: 1, Fuel: 9, Width: 2, Height: 2, Connections: 9));

    [Fact]
    public void Dual_solutions_and_transpositions_with_two_trains() =>
        Agree(new(Stations: 6, Routes: 2, Fuel: 6, Width: 3, Height: 2, Connections: 8));

    [Fact]
    public void Taking_turns_with_four_trains() => Agree(new(Stations: 5, Routes: 4, Fuel: 3, Width: 2, Height: 1, Connections: 3));

    [Fact]
    public void Wagons_with_one_destination() => Agree(new(Stations: 5, Routes: 3, Fuel: 3, Width: 2, Height: 1, Connections: 4, Homes: 2));

    [Theory]
    [InlineData(1, 24, 6)]
    [InlineData(2, 14, 6)]
    [InlineData(3, 6, 2)]
    public void Wagons_and_destinations_on_the_way(int routes, int fuel, int homes) =>
        Agree(new(Stations: 6, routes, fuel, Width: 4, Height: 3, Connections: 7, homes));

    [Fact]
    public void Yards_of_two_trains() => Agree(new(Stations: 5, Routes: 2, Fuel: 3, Width: 2, Height: 0, Connections: 6));

    [Fact]
    public void Yards_of_four_trains() => Agree(new(Stations: 5, Routes: 4, Fuel: 2, Width: 1, Height: 0, Connections: 3));

    [Fact]
    public void Circles_with_fuel_to_spare() => Agree(new(Stations: 4, Routes: 2, Fuel: 40, Width: 2, Height: 2, Connections: 4));

    /// <summary>Small scenarios seldom have a pattern to learn. On these maps, which have many, the search must end as it does without.</summary>
    [Theory]
    [InlineData("hard")]
    [InlineData("same-spot")]
    public void Patterns_from_the_first_step_change_no_score(string set) => Assert.All(Corpus.Scenarios(set).Zip(Corpus.Scores(set)), pair =>
    {
        var options = SolverOptions.For(pair.First).Without(Techniques.BranchAndCut | Techniques.Annealing | Techniques.PlanAdaptation);
        var game = new Game(pair.First);

        game.AssertProven(pair.Second.Value, game.Solve(options with { StepsBeforePatterns = 0, CostlyFailure = 1000 }));
    });

    [Fact]
    public void The_order_of_stations_and_routes_and_the_scale_make_no_difference() =>
        new RandomScenarios(Stations: 8, Routes: 2, Fuel: 7, Width: 3, Height: 2, Connections: 14).Cases.Holds(200, scenario =>
            Assert.Equal(Solver.Solve(scenario).Score, Solver.Solve(scenario.MirroredAndScaled(99_999_989)).Score));

    [Fact]
    public void A_search_that_is_cut_short_brackets_the_score() =>
        Gen.Select(
            new RandomScenarios(Stations: 9, Routes: 3, Fuel: 6, Width: 3, Height: 3, Connections: 10).Cases,
            Gen.Long[1, 200_000]).Holds(200, pair =>
        {
            var (scenario, limit) = pair;
            var cutShort = Solver.Solve(scenario, limit);

            Assert.InRange(Solver.Solve(scenario).Score, cutShort.Score, cutShort.Bound);
            Replayer.AssertEarns(cutShort.Score, scenario, cutShort.Plan);
        });

    /// <summary>Brings in at once what a small scenario would never need, and keeps the table overflowing.</summary>
    private static SolverOptions Eager(Scenario scenario) => SolverOptions.For(scenario) with
    {
        Techniques = Techniques.All & ~Techniques.BranchAndCut,
        FirstEffort = 100,
        PercentBeforeDual = 0,
        SearchPerDual = 0,
        StepsBeforeCapacityTables = 0,
        FirstAnnealingShare = 1,
        StepsBeforePatterns = 0,
        CostlyFailure = 100,
        TableBytes = 8 << 10,
    };

    private static void Agree(RandomScenarios kind) => kind.Games.Holds(300, game =>
    {
        AssertEverySet(game, roundingUnit: 1);
        AssertEverySet(game, Example.CoarseRounding);

        // A lucky heuristic would hide a rule that prunes too much.
        var eager = Eager(game.Scenario);
        var withoutHeuristics = eager.Without(Techniques.Annealing | Techniques.PlanAdaptation);
        var byTurns = eager with { Techniques = Techniques.All, StepsAlone = 500, ShortestRound = 500 };
        SolverOptions[] all = [SolverOptions.For(game.Scenario), eager, withoutHeuristics, byTurns, eager with { RoundingUnit = Example.CoarseRounding }];
        Assert.All(all, options => game.AssertProven(game.Truth.Score, game.Solve(options)));
    });

    /// <summary>Asks one search about every set, and not only the best, each time after attempts that were paused and broken off.</summary>
    private static void AssertEverySet(Game game, long roundingUnit)
    {
        var steps = new StepCounter();
        var network = Network.Of(game.Position, steps, roundingUnit: roundingUnit);
        var master = new MasterProblem(network, steps);

        // With next to no dual solutions, the other rules and the patterns do the work.
        var options = SolverOptions.For(game.Scenario) with { PercentBeforeDual = 12_500, SearchPerDual = 1000, StepsBeforePatterns = 0, CostlyFailure = 100 };
        var search = new PlanSearch(new SearchSpace(network, master, options, steps));
        for (uint wagons = network.WagonsWorthMoving.Bits; wagons != 0; wagons = (wagons - 1) & network.WagonsWorthMoving.Bits)
        {
            var verdict = Feasibility.Unknown;
            for (long effort = 100; verdict == Feasibility.Unknown; effort += effort / 2)
            {
                search.Begin(new BitSet(wagons));
                verdict = search.RunUntil(steps.Taken + effort);
                verdict = verdict == Feasibility.Unknown ? search.RunUntil(steps.Taken + effort) : verdict;
            }

            Assert.Equal(game.Truth.CanDeliver(wagons), verdict == Feasibility.Feasible);
        }
    }
}
