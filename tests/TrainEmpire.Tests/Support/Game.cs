using TrainEmpire.Solving;
using TrainEmpire.Solving.Common.Options;

namespace TrainEmpire.Tests.Support;

/// <summary>A scenario, and the moves that have been played in it.</summary>
internal sealed record Game(Scenario Scenario, params Move[] Played)
{
    /// <summary>Far more than any test's scenario takes, so that a search that never ends fails its test instead of hanging it.</summary>
    private const long Limit = 1_000_000_000;

    public Position Position => Played.Aggregate(Scenario.Start, (position, move) => position.Play(move));

    public ExhaustiveSolver Truth => field ??= new ExhaustiveSolver(Scenario, Played);

    /// <summary>Half of the games stay at the start, and the others make a few random moves.</summary>
    public static Game Draw(Scenario scenario, int seed)
    {
        var random = new Random(seed);
        List<Move> played = [];
        var position = scenario.Start;
        for (int left = random.Next(-3, 5); left > 0 && position.LegalMoves.Count > 0; left--)
        {
            played.Add(position.LegalMoves[random.Next(position.LegalMoves.Count)]);
            position = position.Play(played[^1]);
        }

        return new Game(scenario, [.. played]);
    }

    public Solution Solve(SolverOptions options) => new SolverRun(Position, options, Limit).Best();

    public void AssertProven(int score, Solution solution)
    {
        Assert.Equal((score, score), (solution.Score, solution.Bound));
        Replayer.AssertEarns(score, Scenario, solution.Plan, Played);
    }

    public override string ToString() => $"{Scenario}# {string.Join("; ", Played)}";
}
