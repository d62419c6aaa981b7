using TrainEmpire.Cli.Files;
using TrainEmpire.Cli.Printing;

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
        Explanation.Write(answers, terminal);
        return status;
    }
}
