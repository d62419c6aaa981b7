using TrainEmpire.Model;

namespace TrainEmpire.Plans;

/// <summary>Removes the moves of a plan that earn nothing. The search stops at the first plan that works, detours and all.</summary>
internal static class PlanTidier
{
    public static List<IndexedMove> Tidy(IEnumerable<IndexedMove> plan)
    {
        List<IndexedMove> moves = [.. plan];
        UnloadRoundTrips(moves);
        bool[] isNeeded = FindNeededMoves(moves);
        return [.. moves.Where((_, i) => isNeeded[i])];
    }

    /// <summary>A wagon that comes back to a station could have waited there.</summary>
    private static void UnloadRoundTrips(List<IndexedMove> moves)
    {
        var journeys = new List<int>?[Limits.Stations];
        for (int i = 0; i < moves.Count; i++)
        {
            if (moves[i].Wagon is { } wagon)
            {
                foreach (int needless in Extend(journeys[wagon] ??= [], i, moves))
                {
                    moves[needless] = moves[needless] with { Wagon = null };
                }
            }
        }
    }

    /// <summary>An empty move is needed only if a loaded move of its train follows, and it is not part of an empty loop.</summary>
    private static bool[] FindNeededMoves(List<IndexedMove> moves)
    {
        bool[] isNeeded = new bool[moves.Count];
        var emptyRuns = new List<int>?[Limits.Routes];
        for (int i = 0; i < moves.Count; i++)
        {
            var run = emptyRuns[moves[i].Train] ??= [];
            if (moves[i].Wagon is null)
            {
                Extend(run, i, moves);
                continue;
            }

            isNeeded[i] = true;
            run.ForEach(earlier => isNeeded[earlier] = true);
            run.Clear();
        }

        return isNeeded;
    }

    /// <summary>Adds a move to a path. If the move closes a loop, removes the loop and returns its moves.</summary>
    private static List<int> Extend(List<int> way, int move, List<IndexedMove> moves)
    {
        way.Add(move);
        int start = way.FindIndex(earlier => moves[earlier].From == moves[move].To);
        var loop = start < 0 ? [] : way.GetRange(start, way.Count - start);
        way.RemoveRange(way.Count - loop.Count, loop.Count);
        return loop;
    }
}
