using CsCheck;
using TrainEmpire.Solving;
using TrainEmpire.Solving.Common.Options;

namespace TrainEmpire.Tests.Solving;

/// <summary>Branch and cut with the search switched off, on kinds of scenario that each lean on some of its cuts and rules.</summary>
public class BranchAndCutTests
{
    /// <summary>Far more than any of these takes, so that a loop fails a test instead of hanging it.</summary>
    private const long Limit = 1_000_000_000;

    private static readonly RandomScenarios HandOffs = new(Stations: 6, Routes: 3, Fuel: 5, Width: 2, Height: 2, Connections: 4);

    [Fact]
    public void Reach_cuts_with_one_train() => Agree(new(Stations: 6, Routes: 1, Fuel: 10, Width: 3, Height: 3, Connections: 8));

    [Fact]
    public void Hand_offs_and_no_good_cuts_with_three_trains() => Agree(HandOffs);

    [Fact]
    public void Essential_arcs_with_stations_in_line_and_on_one_spot() =>
        Agree(new(Stations: 5, Routes: 2, Fuel: 4, Width: 3, Height: 0, Connections: 10));

    [Fact]
    public void Free_runs_of_four_trains() => Agree(new(Stations: 5, Routes: 4, Fuel: 2, Width: 1, Height: 0, Connections: 3));

    [Fact]
    public void Many_runs_with_fuel_to_spare() => Agree(new(Stations: 4, Routes: 2, Fuel: 40, Width: 2, Height: 2, Connections: 4));

    [Fact]
    public void Huge_coordinates_and_fuel() => HandOffs.Cases.Holds(300, scenario =>
        AssertProves(new ExhaustiveSolver(scenario).Score, scenario.MirroredAndScaled(199_999_991), Alone(scenario)));

    /// <summary>Scores differ by less than doubles resolve here, so nodes must be closed by other means.</summary>
    [Fact]
    public void Huge_values_that_differ_by_little() => HandOffs.Cases.Select(scenario => scenario.WithValues(value => value + (value % 3 * 170_000_000)))
        .Holds(300, scenario => AssertProves(new ExhaustiveSolver(scenario).Score, scenario, Alone(scenario)));

    [Theory]
    [InlineData("rules")]
    [InlineData("exact")]
    [InlineData("near-ties")]
    [InlineData("small")]
    [InlineData("same-spot")]
    [InlineData("hard")]
    public void It_proves_a_set_by_itself(string set) =>
        Assert.All(Corpus.Scenarios(set).Zip(Corpus.Scores(set)), pair => AssertProves(pair.Second.Value, pair.First, Alone(pair.First)));

    [Fact]
    public void It_agrees_with_the_search_where_the_exhaustive_solver_cannot_go() =>
        new RandomScenarios(Stations: 10, Routes: 3, Fuel: 14, Width: 6, Height: 6, Connections: 7).Cases.Holds(200, scenario =>
        {
            var searched = new SolverRun(scenario.Start, SolverOptions.For(scenario).Without(Techniques.BranchAndCut), Limit).Best();

            AssertProves(searched.Bound, scenario, Alone(scenario));
        });

    [Theory]
    [InlineData(1)]
    [InlineData(300_000)]
    [InlineData(3_000_000)]
    public void Cut_short_it_brackets_the_score(long limit) =>
        Assert.All(Corpus.Scenarios("rail-20").Zip(Corpus.Scores("rail-20")).Where(pair => pair.Second is not null), pair =>
        {
            var solution = new SolverRun(pair.First.Start, Alone(pair.First), limit).Best();

            Assert.InRange(pair.Second.Value, solution.Score, solution.Bound);
        });

    [Fact]
    public void With_no_memory_for_open_nodes_it_goes_depth_first_to_the_same_score()
    {
        var scenario = Corpus.Scenarios("rail-20")[2];

        var solution = new SolverRun(scenario.Start, Alone(scenario) with { NodeBytes = 0 }, Limit).Best();

        Assert.Equal((708, 708, Engine.BranchAndCut), (solution.Score, solution.Bound, solution.Statistics.Prover));
        Assert.InRange(solution.Statistics.Nodes, 10, long.MaxValue);
    }

    private static SolverOptions Alone(Scenario scenario) => SolverOptions.For(scenario).Without(Techniques.Search);

    private static void Agree(RandomScenarios kind) => kind.Games.Holds(300, game =>
    {
        // Rounds are so short that the second worker gets nodes. Each kind of cut that is switched off leaves more work to the others.
        var options = Alone(game.Scenario).Without(Techniques.GuidedAnnealing) with { ShortestRound = 1000 };
        SolverOptions[] all =
        [
            options,
            options.Without(Techniques.ReachCuts),
            options.Without(Techniques.ReachCuts | Techniques.WalkCuts),
            options.Without(Techniques.ReachCuts | Techniques.CutPool),
            options with { RoundingUnit = Example.CoarseRounding },
        ];
        Assert.All(all, each => game.AssertProven(game.Truth.Score, game.Solve(each)));
    });

    private static void AssertProves(int score, Scenario scenario, SolverOptions options)
    {
        var game = new Game(scenario);
        game.AssertProven(score, game.Solve(options));
    }
}
