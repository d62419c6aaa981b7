using CsCheck;

namespace TrainEmpire.Tests.Solving;

/// <summary>What a game may rely on when it plays and asks for hints, on small scenarios and on those where doubles fail.</summary>
public class PositionPropertyTests
{
    public static TheoryData<string> Sets => ["small", "exact", "near-ties"];

    [Theory]
    [MemberData(nameof(Sets))]
    public void The_solver_agrees_with_the_exhaustive_one(string set) =>
        GamesIn(set).Holds(200, game => game.AssertProven(game.Truth.Score, Solver.Solve(game.Position)));

    [Theory]
    [MemberData(nameof(Sets))]
    public void The_score_within_reach_is_the_best_after_any_legal_move(string set) => GamesIn(set).Holds(100, game =>
    {
        var position = game.Position;

        int best = position.LegalMoves.Select(move => Solver.Solve(position.Play(move)).Score).Append(position.Score).Max();

        Assert.Equal(best, Solver.Solve(position).Score);
    });

    [Theory]
    [MemberData(nameof(Sets))]
    public void Along_a_best_plan_the_score_within_reach_stays(string set) => GamesIn(set).Holds(100, game =>
    {
        var position = game.Position;
        var best = Solver.Solve(position);

        Assert.All(best.Plan, move => Assert.Equal(best.Score, Solver.Solve(position = position.Play(move)).Score));
        Assert.Equal(best.Score, position.Score);
    });

    [Theory]
    [MemberData(nameof(Sets))]
    public void The_legal_moves_are_those_that_can_be_played(string set) => GamesIn(set).Holds(100, game =>
    {
        var position = game.Position;
        string[] names = [.. game.Scenario.Stations.Select(station => station.Name)];
        Move[] all =
        [
            .. from train in Enumerable.Range(1, game.Scenario.Routes.Count)
               from start in names
               from end in names
               from wagon in names.Prepend(null)
               select new Move(train, start, end, wagon),
        ];

        Assert.Equal(all.Where(move => position.TryPlay(move, out _, out _)), position.LegalMoves);
        Assert.Equal(all.Where(move => Replayer.Play(game.Scenario, [.. game.Played, move]) is not null), position.LegalMoves);
    });

    [Theory]
    [MemberData(nameof(Sets))]
    public void The_best_plan_with_a_wagon_agrees_with_the_exhaustive_solver(string set) => GamesIn(set).Holds(60, game =>
    {
        var truth = new ExhaustiveSolver(game.Scenario);
        var wagons = Enumerable.Range(0, game.Scenario.Stations.Count);

        Assert.Equal(wagons.Select(truth.ScoreWith), wagons.Select(wagon => Solver.SolveWith(game.Scenario, wagon, long.MaxValue, default)?.Score));
    });

    private static Gen<Game> GamesIn(string set) => Gen.Select(
        Gen.OneOfConst([.. Corpus.Scenarios(set).Where(scenario => scenario.Stations.Count <= 6)]), Gen.Int.Uniform, Game.Draw);
}
