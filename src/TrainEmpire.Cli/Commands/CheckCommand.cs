using TrainEmpire.Cli.Files;
using TrainEmpire.Core.Diagnostics;

namespace TrainEmpire.Cli.Commands;

internal static class CheckCommand
{
    public static ExitStatus Run(string[] paths, Terminal terminal)
    {
        int faulty = paths.Count(path => InputFile.Read(path, terminal).Report(Severity.Suggestion, terminal).Content.HasErrors);
        return faulty > 0 ? ExitStatus.BadInput : ExitStatus.Done;
    }
}
