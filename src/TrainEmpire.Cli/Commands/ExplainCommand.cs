using TrainEmpire.Cli.Files;
using TrainEmpire.Cli.Host;
using TrainEmpire.Cli.Printing;
using TrainEmpire.Cli.Searching;
using TrainEmpire.Diagnostics;
using TrainEmpire.Ide.Solving;
using TrainEmpire.Solving;

namespace TrainEmpire.Cli.Commands;

internal static class ExplainCommand
{
    /// <param name="scenario">Null for all of the file's scenarios.</param>
    public static ExitStatus Run(string path, string? scenario, SearchOptions options, Terminal terminal)
    {
        var file = InputFile.Read(path, terminal);
        var chosen = Puzzle.Chosen(file, scenario, terminal);
        if (file.Content.HasErrors)
        {
            return ExitStatus.BadInput;
        }

        var (answers, status) = Search.Run(chosen, options, terminal);
        Explanation.Write(answers, ReasonsFor(answers, options, terminal), terminal);
        return status;
    }

    private static SortedList<int, StayReason>[] ReasonsFor(Answer[] answers, SearchOptions options, Terminal terminal)
    {
        SortedList<int, StayReason>[] reasons = [];
        using var progress = new ProgressLine(answers.Length, terminal.Error, terminal.ShowsProgress);
        Interruption.Defer(interrupted => reasons = new CorePool(options.Jobs).SolveAll(answers, answer => Find(answer, interrupted), interrupted));
        return reasons;

        SortedList<int, StayReason> Find(Answer answer, CancellationToken interrupted)
        {
            progress.Begin(answer.Puzzle.Name);
            try
            {
                return StayReasons.Find(answer.Puzzle.Scenario, answer.Solution, options.SearchLimit, interrupted);
            }
            catch (Exception failure) when (failure is not OperationCanceledException)
            {
                throw new CommandException(ExitStatus.BadInput, $"{answer.Puzzle.Name}: {Problem.Unexpected(failure, default).Message}");
            }
            finally
            {
                progress.End(answer.Puzzle.Name);
            }
        }
    }
}
