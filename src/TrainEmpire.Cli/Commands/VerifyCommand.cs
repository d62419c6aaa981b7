using TrainEmpire.Cli.Files;
using TrainEmpire.Cli.Host;
using TrainEmpire.Cli.Searching;
using TrainEmpire.Diagnostics;

namespace TrainEmpire.Cli.Commands;

/// <summary>Plays plans by the rules, and prints a line for each. A score that comes with a plan is never believed.</summary>
internal static class VerifyCommand
{
    /// <param name="scenario">Null for every scenario that the plans name, or else the file's only one.</param>
    public static ExitStatus Run(string path, string planPath, string? scenario, SearchOptions options, Terminal terminal)
    {
        if (path == InputFile.StandardInput && planPath == InputFile.StandardInput)
        {
            throw new CommandException(ExitStatus.WrongCall, "FILE and PLAN cannot both be standard input");
        }

        var file = InputFile.Read(path, terminal);
        var chosen = Puzzle.Chosen(file, scenario, terminal);
        if (file.Content.HasErrors)
        {
            return ExitStatus.BadInput;
        }

        var matches = PlanMatcher.Match(PlanFile.Read(planPath, terminal), file, chosen, isNamed: scenario is not null);
        Verdict[] verdicts = [.. matches.Select(match => Play(match.Puzzle, match.Moves))];
        var legal = verdicts.Where(verdict => verdict.IllegalMove is null).Select(verdict => verdict.Puzzle);
        var (answers, status) = Search.Run([.. legal.DistinctBy(puzzle => puzzle.Name)], options, terminal);
        var best = answers.ToDictionary(answer => answer.Puzzle.Name, answer => answer.Solution);
        foreach (var (puzzle, score, illegalMove) in verdicts)
        {
            terminal.Output.WriteLine($"{puzzle.Name}: {illegalMove ?? Compare(score, best.GetValueOrDefault(puzzle.Name))}");
        }

        return verdicts.Any(verdict => verdict.IllegalMove is not null) ? ExitStatus.BadInput : status;
    }

    private static Verdict Play(Puzzle puzzle, Move[] moves)
    {
        var position = puzzle.Scenario.Start;
        foreach (var (index, move) in moves.Index())
        {
            if (!position.TryPlay(move, out var next, out _))
            {
                return new Verdict(puzzle, position.Score, $"move {index + 1} is illegal: {Wording.Printable(position.WhyIllegal(move)!)}");
            }

            position = next;
        }

        return new Verdict(puzzle, position.Score, IllegalMove: null);
    }

    /// <summary>The plan's own score counts towards the best, because it may be higher than what an unfinished search found.</summary>
    private static string Compare(int score, Solution? best) =>
        best is null ? $"score {score}"
        : Math.Max(score, best.Score) is var known && known < best.Bound ? $"score {score}; the best is between {known} and {best.Bound}"
        : $"score {score}; the best is {known}";

    /// <param name="IllegalMove">Which move is the first that breaks a rule, and why; null if none does.</param>
    private sealed record Verdict(Puzzle Puzzle, int Score, string? IllegalMove);
}
