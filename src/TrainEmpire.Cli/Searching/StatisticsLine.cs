using TrainEmpire.Diagnostics;
using TrainEmpire.Locking;
using TrainEmpire.Solving;

namespace TrainEmpire.Cli.Searching;

/// <summary>The line that <c>--stats</c> prints for a scenario: the engine that proved it, the work done and the time.</summary>
internal static class StatisticsLine
{
    public static string Of(Answer answer)
    {
        var (puzzle, solution, time) = answer;
        if (answer.Saved is not null)
        {
            return $"{puzzle.Name}: taken from {LockFile.Name}";
        }

        var (prover, nodes, cuts) = solution.Statistics;
        string end = prover switch
        {
            Engine.Search => "proven by the search",
            Engine.BranchAndCut => "proven by branch and cut",
            _ => "ended by the search limit",
        };
        string work = $"{Wording.Count(solution.Steps, "step")}, {Wording.Count(nodes, "node")}, {Wording.Count(cuts, "cut")}";
        return FormattableString.Invariant($"{puzzle.Name}: {end}, {work}, {time.TotalMilliseconds:N0} ms");
    }
}
