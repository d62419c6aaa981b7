using TrainEmpire;

namespace Levels;

/// <summary>What is known of the rest of a game: the best plan, the score at its end, and a score that no plan exceeds.</summary>
internal sealed record Outlook(int Score, int Bound, IReadOnlyList<Move> Plan)
{
    /// <summary>A search of this many steps keeps the player waiting for well under a second.</summary>
    private const long SearchLimit = Solver.DefaultSearchLimit / 30;

    public bool IsProven => Score == Bound;

    /// <summary>The outlook from the position that a move has led to.</summary>
    public Outlook After(Move move, Position position)
    {
        // On a hard level the par's plan took a far longer search than a player would wait for, so it is kept while it serves.
        var kept = Without(move, position);
        if (kept.Score >= Score)
        {
            return kept;
        }

        var found = Solver.Solve(position, SearchLimit);
        int bound = Math.Min(Bound, found.Bound);
        return found.Score >= kept.Score ? new Outlook(found.Score, bound, found.Plan) : kept with { Bound = bound };
    }

    /// <summary>What is left of the plan once a move is made, which may be one of its own moves out of turn.</summary>
    private Outlook Without(Move made, Position position)
    {
        List<Move> rest = [.. Plan], playable = [];
        rest.Remove(made);
        var (score, scoringMoves) = (position.Score, 0);
        foreach (var move in rest)
        {
            if (position.TryPlay(move, out var next, out _))
            {
                playable.Add(move);
                position = next;
                (score, scoringMoves) = next.Score > score ? (next.Score, playable.Count) : (score, scoringMoves);
            }
        }

        return new Outlook(score, Bound, playable[..scoringMoves]);
    }
}
