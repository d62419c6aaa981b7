using StreamJsonRpc;
using TrainEmpire.LanguageServer;
using TrainEmpire.LanguageServer.Protocol;

namespace TrainEmpire.Cli.Commands;

internal static class LspCommand
{
    /// <summary>The standard streams block a pool thread each, and the pool is slow to make up for them.</summary>
    private const int SpareThreads = 4;

    public static ExitStatus Run(long searchLimit, Terminal terminal)
    {
        if (terminal.IsInputTyped)
        {
            terminal.Error.WriteLine("This is a language server, for an editor to start. Ctrl+C ends it.");
        }

        ThreadPool.SetMinThreads(Environment.ProcessorCount + SpareThreads, 1);
        using var channel = new Channel(terminal.Input, terminal.OpenBytes());
        using var connection = new RpcConnection(channel, TextWriter.Synchronized(terminal.Error));
        connection.AddLocalRpcTarget(
            RpcTargetMetadata.FromShape<Server>(), new Server(channel, searchLimit), options: null);
        connection.StartListening();
        try
        {
            connection.Completion.GetAwaiter().GetResult();
        }
        catch (Exception failure)
            when (failure is BadRpcHeaderException or EndOfStreamException or ArgumentException or NotSupportedException)
        {
            // Behind a broken header, such as one with an unknown charset, nothing tells where the next message starts.
            throw new CommandException(ExitStatus.BadInput, $"the input is not the Language Server Protocol: {failure.Message}");
        }

        return channel.IsShutDown ? ExitStatus.Done : ExitStatus.BadInput;
    }
}
