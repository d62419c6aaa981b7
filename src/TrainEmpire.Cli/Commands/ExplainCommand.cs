using TrainEmpire.Cli.Printing;
using TrainEmpire.Core.Diagnostics;

namespace TrainEmpire.Cli.Commands;

internal static class ExplainCommand
{
    /// <param name="scenario">Null for all of the file's scenarios.</param>
    public static ExitStatus Run(string path, string? scenario, SearchOptions options, Terminal terminal)
    {
        var file = InputFile.Read(path, Severity.Warning, terminal);
        if (file.Content.HasErrors)
        {
            return ExitStatus.BadInput;
        }

        var (answers, status) = Search.Run(scenario is null ? Puzzle.AllIn(file) : [Puzzle.Named(scenario, file)], options, terminal);
        Explanation.Write(answers, terminal);
        return status;
    }
}
