using Microsoft.VisualStudio.Threading;
using TrainEmpire.Analysis;
using TrainEmpire.Ide.Features;
using TrainEmpire.Ide.Solving;
using TrainEmpire.LanguageServer.Protocol;
using TrainEmpire.LanguageServer.Transport;
using TrainEmpire.Locking;
using TrainEmpire.Solving;

namespace TrainEmpire.LanguageServer;

/// <summary>The state that lasts from 'initialize' to 'exit'.</summary>
internal sealed class Session
{
    /// <summary>A file of small scenarios ends thousands of searches a second, and each notification makes the client ask again.</summary>
    private static readonly TimeSpan BetweenNotifications = TimeSpan.FromMilliseconds(200);

    private readonly AsyncAutoResetEvent _solved = new();

    public Session(ClientCapabilities client, Settings settings, Channel channel, Func<string, LockFile?> lockFileOf)
    {
        Client = client;

        // Half of the cores are left to the editor, its compiler and our own replies.
        var cores = new CorePool(Math.Max(Environment.ProcessorCount / 2, 1));
        Searches = new Searches(Solver.On(cores), settings.SearchLimit, cores.Cores, _solved.Set);
        Workspace = new Workspace(channel, client, settings, Searches, lockFileOf);
        Commands = new Commands(channel, client, settings.LensCommand, Searches);
        AnnounceScoresAsync(channel).Forget();

        // Reading a faulty text now compiles the code for error recovery, so that the user's first mistake does not wait for the JIT.
        Task.Run(() => TrainsReader.Read("WarmUp", "2,1,1\nAa 0,0 Bb 1\nBb 0,1\nAa Aa-Bc Aa-")).Forget();
    }

    public ClientCapabilities Client { get; }

    public Searches Searches { get; }

    public Workspace Workspace { get; }

    public Commands Commands { get; }

    public Pictures Pictures { get; } = new();

    private async Task AnnounceScoresAsync(Channel channel)
    {
        while (true)
        {
            await _solved.WaitAsync().ConfigureAwait(false);
            channel.Notify("$/trainEmpire/didSolve");
            if (Client.RefreshesCodeLenses)
            {
                channel.Ask("workspace/codeLens/refresh");
            }

            await Task.Delay(BetweenNotifications).ConfigureAwait(false);
        }
    }
}
