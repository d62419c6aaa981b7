using System.Diagnostics;
using TrainEmpire.Analysis;
using TrainEmpire.Cli.Printing;
using TrainEmpire.Solving;

namespace TrainEmpire.Cli;

internal sealed record SearchOptions(long SearchLimit, int Jobs)
{
    public static SearchOptions Default { get; } = new(Solver.DefaultSearchLimit, ParallelSolver.Cores);

    /// <summary>Whether the best score found will do where the search limit is reached.</summary>
    public bool AllowsUnproven { get; init; }

    /// <summary>Whether to tell what each scenario took.</summary>
    public bool ShowsStatistics { get; init; }

    public SolveScenario Solve { get; init; } = Solver.Solve;
}

internal sealed record Answer(Puzzle Puzzle, Solution Solution, TimeSpan Time);

/// <summary>Runs the solver for a command: in parallel, with progress, until Ctrl+C.</summary>
internal static class Search
{
    /// <summary>Solves the puzzles, and reports those that reach the search limit or fail. A file with a failure gets no answers.</summary>
    public static (Answer[] Answers, ExitStatus Status) Run(Puzzle[] puzzles, SearchOptions options, Terminal terminal)
    {
        List<Answer> answers = [];
        HashSet<string> failedPaths = [];
        foreach (var (puzzle, (outcome, time)) in puzzles.Zip(Solve(puzzles, options, terminal)))
        {
            if (outcome.Failure is { } failure && failedPaths.Add(puzzle.File.Path))
            {
                puzzle.File.Report(failure with { Span = puzzle.Entry.Span }, terminal);
            }
            else if (outcome.Solution is { } solution)
            {
                answers.Add(new Answer(puzzle, solution, time));
            }
        }

        answers.RemoveAll(answer => failedPaths.Contains(answer.Puzzle.File.Path));
        var unproven = answers.FindAll(answer => !answer.Solution.IsProven);
        foreach (var (puzzle, solution, _) in unproven)
        {
            string cure = options.AllowsUnproven ? "--search-limit" : "--search-limit, or pass --allow-unproven to take the best found";
            puzzle.File.Report(
                solution.NotProven(puzzle.Name, puzzle.Entry.Span, options.SearchLimit, cure, options.AllowsUnproven), terminal);
        }

        var status = failedPaths.Count > 0 ? ExitStatus.BadInput
            : unproven.Count > 0 && !options.AllowsUnproven ? ExitStatus.SearchLimitReached
            : ExitStatus.Done;
        return ([.. answers], status);
    }

    private static (Outcome, TimeSpan)[] Solve(Puzzle[] puzzles, SearchOptions options, Terminal terminal)
    {
        (Outcome, TimeSpan)[] outcomes = [];
        using var progress = terminal.ShowsProgress ? new ProgressLine(puzzles.Length, terminal.Error) : null;
        Interruption.Defer(interrupted =>
            outcomes = ParallelSolver.SolveAll(puzzles, puzzle => SolveOne(puzzle, interrupted), options.Jobs, interrupted));
        return outcomes;

        (Outcome, TimeSpan) SolveOne(Puzzle puzzle, CancellationToken interrupted)
        {
            long began = Stopwatch.GetTimestamp();
            var outcome = Outcome.Of(options.Solve, puzzle.Scenario, options.SearchLimit, interrupted);
            progress?.CountOne();
            return (outcome, Stopwatch.GetElapsedTime(began));
        }
    }
}
