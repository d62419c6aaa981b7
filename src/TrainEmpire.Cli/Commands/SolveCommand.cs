using TrainEmpire.Cli.Files;
using TrainEmpire.Cli.Host;
using TrainEmpire.Cli.Printing;
using TrainEmpire.Cli.Searching;
using TrainEmpire.Diagnostics;

namespace TrainEmpire.Cli.Commands;

internal static class SolveCommand
{
    public static ExitStatus Run(string[] paths, SearchOptions options, bool asJson, Terminal terminal)
    {
        InputFile[] files = [.. paths.Select(path => InputFile.Read(path, terminal).Report(Severity.Warning, terminal))];
        var (answers, status) = Search.Run([.. files.SelectMany(Puzzle.AllIn)], options, terminal);
        foreach (var answer in options.ShowsStatistics ? answers : [])
        {
            terminal.Error.WriteLine(StatisticsLine.Of(answer));
        }

        if (asJson)
        {
            JsonReport.Write(answers, terminal.Output);
        }
        else
        {
            foreach (var (_, solution, _) in answers)
            {
                terminal.Output.WriteLine(solution.IsProven || options.AllowsUnproven ? $"{solution.Score}" : "?");
            }
        }

        return files.Any(file => file.Content.HasErrors) ? ExitStatus.BadInput : status;
    }
}
