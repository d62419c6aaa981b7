using System.Diagnostics;
using TrainEmpire.Analysis;
using TrainEmpire.Cli.Host;
using TrainEmpire.Locking;
using TrainEmpire.Solving;

namespace TrainEmpire.Cli.Searching;

internal sealed record SearchOptions(long SearchLimit, int Jobs)
{
    public static SearchOptions Default { get; } = new(Solver.DefaultSearchLimit, CorePool.Shared.Cores);

    /// <summary>Whether a scenario that reaches the search limit gets its best score and a warning, in place of an error.</summary>
    public bool AllowsUnproven { get; init; }

    /// <summary>Whether to print the steps and the time of each scenario.</summary>
    public bool ShowsStatistics { get; init; }

    /// <summary>Whether to tell what a long search took as soon as it ends.</summary>
    public bool NamesLongSearches { get; init; }

    /// <summary>Gives the solver for some cores, or what a test puts in its place.</summary>
    public Func<CorePool, SolveScenario> SolverOn { get; init; } = Solver.On;

    public SearchRequest RequestFor(Puzzle puzzle) => new(puzzle.Name, puzzle.Entry.Span, puzzle.Scenario, SearchLimit, AllowsUnproven);
}

internal sealed record Answer(Puzzle Puzzle, Solution Solution, TimeSpan Time)
{
    /// <summary>The entry of a lock file that stood in for the search, if one did.</summary>
    public LockEntry? Saved { get; init; }
}

/// <summary>What came of a puzzle, before it is reported.</summary>
internal sealed record Attempt(Puzzle Puzzle, Outcome Outcome, TimeSpan Time, LockEntry? Saved = null)
{
    /// <summary>Null if the search failed.</summary>
    public Answer? Answer => Outcome.Solution is { } solution ? new Answer(Puzzle, solution, Time) { Saved = Saved } : null;

    public static Attempt Of(Puzzle puzzle, LockEntry saved) => new(puzzle, new Outcome(saved.Solution, null), TimeSpan.Zero, saved);
}

/// <summary>Runs the solver for a command: in parallel, with progress, until Ctrl+C.</summary>
internal static class Search
{
    /// <summary>Takes each puzzle's result from a lock file, or else searches for it, and then reports as <see cref="Report"/> does.</summary>
    public static (Answer[] Answers, ExitStatus Status) Run(Puzzle[] puzzles, SearchOptions options, Terminal terminal)
    {
        var saved = SavedAnswers.For(puzzles, options, terminal);
        var searched = new Queue<Attempt>(Solve([.. puzzles.Where((_, i) => saved[i] is null)], options, terminal));
        return Report(puzzles.Select((puzzle, i) => saved[i] is { } entry ? Attempt.Of(puzzle, entry) : searched.Dequeue()), options, terminal);
    }

    /// <summary>Searches every puzzle, whatever is saved.</summary>
    /// <param name="finished">Is told of each search as it ends, on the thread that ran it.</param>
    public static Attempt[] Solve(Puzzle[] puzzles, SearchOptions options, Terminal terminal, Action<Attempt>? finished = null)
    {
        Attempt[] attempts = [];
        using var progress = new ProgressLine(puzzles.Length, terminal.Error, terminal.ShowsProgress);
        var cores = new CorePool(options.Jobs);
        Interruption.Defer(interrupted =>
            attempts = cores.SolveAll(puzzles, puzzle => SolveOne(puzzle, interrupted), interrupted));
        return attempts;

        Attempt SolveOne(Puzzle puzzle, CancellationToken interrupted)
        {
            long began = Stopwatch.GetTimestamp();
            progress.Begin(puzzle.Name);
            var outcome = Outcome.Of(options.SolverOn(cores), puzzle.Scenario, options.SearchLimit, interrupted);
            var attempt = new Attempt(puzzle, outcome, Stopwatch.GetElapsedTime(began));
            progress.End(puzzle.Name);
            finished?.Invoke(attempt);
            if (options.NamesLongSearches && attempt.Answer is { Solution.Steps: > LongSearch.Steps } answer)
            {
                progress.Print(StatisticsLine.Of(answer));
            }

            return attempt;
        }
    }

    /// <summary>Reports the puzzles that reached the search limit or failed. A file with a failure gets no answers.</summary>
    public static (Answer[] Answers, ExitStatus Status) Report(IEnumerable<Attempt> attempts, SearchOptions options, Terminal terminal)
    {
        List<Answer> answers = [];
        HashSet<string> failedPaths = [];
        foreach (var attempt in attempts)
        {
            var puzzle = attempt.Puzzle;
            if (attempt.Outcome.Failure is { } failure && failedPaths.Add(puzzle.File.Path))
            {
                puzzle.File.Report(failure with { Span = puzzle.Entry.Span }, terminal);
            }
            else if (attempt.Answer is { } answer)
            {
                answers.Add(answer);
            }
        }

        answers.RemoveAll(answer => failedPaths.Contains(answer.Puzzle.File.Path));
        var unproven = answers.FindAll(answer => !answer.Solution.IsProven);
        foreach (var answer in unproven)
        {
            var (puzzle, solution, _) = answer;
            long limit = answer.Saved?.SearchLimit ?? options.SearchLimit;
            string advice = options.AllowsUnproven ? "--search-limit" : "--search-limit, or pass --allow-unproven to take the best found";
            puzzle.File.Report(solution.NotProven(puzzle.Name, puzzle.Entry.Span, limit, advice, options.AllowsUnproven), terminal);
        }

        var status = failedPaths.Count > 0 ? ExitStatus.BadInput
            : unproven.Count > 0 && !options.AllowsUnproven ? ExitStatus.SearchLimitReached
            : ExitStatus.Done;
        return ([.. answers], status);
    }
}
