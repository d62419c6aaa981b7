using StreamJsonRpc;
using TrainEmpire.LanguageServer.Transport;
using TrainEmpire.Locking;

namespace TrainEmpire.LanguageServer;

/// <param name="SearchLimit">The limit for a client that sets none.</param>
/// <param name="ClientProcessId">The editor's process, if the command line names it.</param>
internal sealed record ServerOptions(long SearchLimit, int? ClientProcessId = null)
{
    /// <summary>The default for a client that does not set <c>contestLimits</c>.</summary>
    public bool ShowsContestLimits { get; init; }

    /// <summary>Gives the lock file that serves the .trains file at a path, if one does. It is the same object until the file changes.</summary>
    public Func<string, LockFile?> LockFileOf { get; init; } = _ => null;
}

/// <summary>Runs the server on a pair of streams.</summary>
internal static class ServerHost
{
    /// <summary>The standard streams each block a thread of the pool, and the pool is slow to add threads beyond its minimum.</summary>
    private const int SpareThreads = 4;

    /// <summary>Serves one client, until it sends 'exit', closes the input or dies.</summary>
    /// <returns>Whether the client sent 'shutdown' first.</returns>
    /// <exception cref="InvalidDataException">The input is not the protocol.</exception>
    public static async Task<bool> RunAsync(Stream input, Stream output, TextWriter log, ServerOptions options)
    {
        ThreadPool.SetMinThreads(Environment.ProcessorCount + SpareThreads, 1);
        var editor = new EditorProcess();
        editor.Watch(options.ClientProcessId);
        using var channel = new Channel(input, output);
        using var connection = new RpcConnection(channel, TextWriter.Synchronized(log));
        connection.AddLocalRpcTarget(RpcTargetMetadata.FromShape<Server>(), new Server(channel, editor, options), options: null);
        connection.StartListening();
        await Task.WhenAny(connection.Completion, editor.Exited).Unwrap();
        return channel.IsShutDown;
    }
}
