using TrainEmpire.Cli.Files;
using TrainEmpire.Cli.Host;
using TrainEmpire.LanguageServer;

namespace TrainEmpire.Cli.Commands;

internal static class LspCommand
{
    public static ExitStatus Run(ServerOptions options, Terminal terminal)
    {
        if (terminal.IsInputTyped)
        {
            terminal.Error.WriteLine("This is a language server, for an editor to start. Ctrl+C ends it.");
        }

        var lockFiles = new LockFileFinder();
        options = options with { LockFileOf = path => lockFiles.Above(path)?.Content };
        try
        {
            bool wasShutDown = ServerHost.RunAsync(terminal.Input, terminal.OpenBytes(), terminal.Error, options).GetAwaiter().GetResult();
            return wasShutDown ? ExitStatus.Done : ExitStatus.BadInput;
        }
        catch (InvalidDataException failure)
        {
            throw new CommandException(ExitStatus.BadInput, $"the input is not the Language Server Protocol: {failure.Message}");
        }
    }
}
