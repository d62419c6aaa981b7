using TrainEmpire.Cli.Commands;
using TrainEmpire.Cli.Files;
using TrainEmpire.Cli.Host;
using TrainEmpire.Cli.Searching;
using TrainEmpire.Diagnostics;

namespace TrainEmpire.Cli;

/// <summary>Runs a command, and turns whatever ends it early into one line and an exit status.</summary>
internal static class Tool
{
    public const string Name = "train-empire";

    public static ExitStatus Run(string[] arguments, Terminal terminal)
    {
        try
        {
            // With no arguments there is nothing to parse, and the tool starts sooner if it does not load System.CommandLine.
            var status = arguments.Length == 0
                ? SolveCommand.Run([InputFile.StandardInput], SearchOptions.Default, asJson: false, terminal)
                : new CommandLine(terminal).Run(arguments);
            terminal.Output.Flush();
            return status;
        }
        catch (OperationCanceledException)
        {
            terminal.Error.WriteLine($"{Name}: interrupted");
            return Interruption.Status;
        }
        catch (Exception failure) when (failure is CommandException or IOException or UnauthorizedAccessException)
        {
            terminal.Error.WriteLine(Wording.Printable($"{(failure as CommandException)?.Origin ?? Name}: {failure.Message}"));
            return (failure as CommandException)?.Status ?? ExitStatus.BadInput;
        }
    }
}
