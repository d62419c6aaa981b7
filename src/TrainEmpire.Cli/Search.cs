using TrainEmpire.Cli.Printing;
using TrainEmpire.Core.Solving;

namespace TrainEmpire.Cli;

internal sealed record SearchOptions(long SearchLimit, int Jobs)
{
    public static SearchOptions Default { get; } = new(Solver.DefaultSearchLimit, ParallelSolver.Cores);
}

internal sealed record Answer(Puzzle Puzzle, Solution Solution);

/// <summary>Runs the solver for a command: in parallel, with progress, until Ctrl+C.</summary>
internal static class Search
{
    /// <summary>Solves the puzzles, and reports those that reach the search limit.</summary>
    public static Answer[] Run(Puzzle[] puzzles, SearchOptions options, Terminal terminal)
    {
        var answers = Solve(puzzles, options, terminal);
        foreach (var (puzzle, solution) in answers.Where(answer => !answer.Solution.IsProven))
        {
            puzzle.File.Report(solution.NotProven(puzzle.Name, puzzle.Entry.Place, options.SearchLimit, "--search-limit"), terminal);
        }

        return answers;
    }

    public static ExitStatus StatusOf(IEnumerable<Answer> answers) =>
        answers.All(answer => answer.Solution.IsProven) ? ExitStatus.Done : ExitStatus.SearchLimitReached;

    private static Answer[] Solve(Puzzle[] puzzles, SearchOptions options, Terminal terminal)
    {
        using var interruption = new CancellationTokenSource();
        using var progress = terminal.ShowsProgress ? new ProgressLine(puzzles.Length, terminal.Error) : null;
        Console.CancelKeyPress += Interrupt;
        try
        {
            return ParallelSolver.SolveAll(puzzles, SolveOne, options.Jobs, interruption.Token);
        }
        finally
        {
            Console.CancelKeyPress -= Interrupt;
        }

        Answer SolveOne(Puzzle puzzle)
        {
            var solution = Solver.Solve(puzzle.Scenario, options.SearchLimit, interruption.Token);
            progress?.CountOne();
            return new Answer(puzzle, solution);
        }

        void Interrupt(object? sender, ConsoleCancelEventArgs press)
        {
            press.Cancel = true;
            interruption.Cancel();
        }
    }
}
