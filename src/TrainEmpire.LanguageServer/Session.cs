using System.Text.Json.Nodes;
using Microsoft.VisualStudio.Threading;
using StreamJsonRpc.Protocol;
using TrainEmpire.Analysis;
using TrainEmpire.LanguageServer.Documents;
using TrainEmpire.LanguageServer.Features;
using TrainEmpire.LanguageServer.Protocol;

namespace TrainEmpire.LanguageServer;

/// <summary>What 'initialize' settles: what each side can do, and the state that lasts until 'exit'.</summary>
internal sealed class Session
{
    /// <summary>A file of small scenarios ends thousands of searches a second, and each notice makes the client ask again.</summary>
    private static readonly TimeSpan BetweenNotices = TimeSpan.FromMilliseconds(200);

    private readonly AsyncAutoResetEvent _solved = new();
    private readonly InitializeParams _client;

    public Session(InitializeParams client, Channel channel, long searchLimit)
    {
        _client = client;
        searchLimit = client.InitializationOptions?.SearchLimit ?? searchLimit;
        if (searchLimit <= 0)
        {
            throw new ProtocolError(JsonRpcErrorCode.InvalidParams, $"searchLimit takes a whole number above zero, not {searchLimit}.");
        }

        // Half of the cores are left to the editor, its compiler and our own replies.
        Searches = new Searches(Solver.Solve, searchLimit, Math.Max(Environment.ProcessorCount / 2, 1), _solved.Set);
        Workspace = new Workspace(channel, Searches);
        AnnounceScoresAsync(channel).Forget();

        // The first mistake would otherwise wait for the JIT to compile the code that repairs it.
        Task.Run(() => TrainsReader.Read("WarmUp", "2,1,1\nAa 0,0 Bb 1\nBb 0,1\nAa Aa-Bc Aa-")).Forget();
    }

    public Searches Searches { get; }

    public Workspace Workspace { get; }

    public Pictures Pictures { get; } = new();

    public string? LensCommand => _client.InitializationOptions?.LensCommand;

    public bool TakesMarkdown => _client.Capabilities.TextDocument?.Hover?.ContentFormat?.Contains("markdown") == true;

    public bool TakesSymbolTree => _client.Capabilities.TextDocument?.DocumentSymbol?.HierarchicalDocumentSymbolSupport == true;

    public JsonObject Capabilities => new()
    {
        ["positionEncoding"] = "utf-16",
        ["textDocumentSync"] = new JsonObject { ["openClose"] = true, ["change"] = 2 /* incremental */ },
        ["codeActionProvider"] = new JsonObject { ["codeActionKinds"] = new JsonArray(Problems.QuickFix) },
        ["codeLensProvider"] = new JsonObject(),
        ["completionProvider"] = new JsonObject { ["triggerCharacters"] = new JsonArray("-") },
        ["definitionProvider"] = true,
        ["documentFormattingProvider"] = true,
        ["documentHighlightProvider"] = true,
        ["documentSymbolProvider"] = true,
        ["foldingRangeProvider"] = true,
        ["hoverProvider"] = true,
        ["referencesProvider"] = true,
        ["renameProvider"] = _client.Capabilities.TextDocument?.Rename?.PrepareSupport == true
            ? new JsonObject { ["prepareProvider"] = true }
            : true,
        ["semanticTokensProvider"] = new JsonObject { ["legend"] = Colouring.Legend, ["full"] = true, ["range"] = true },
    };

    private async Task AnnounceScoresAsync(Channel channel)
    {
        while (true)
        {
            await _solved.WaitAsync().ConfigureAwait(false);
            channel.Notify("$/trainEmpire/didSolve");
            if (_client.Capabilities.Workspace?.CodeLens?.RefreshSupport == true)
            {
                channel.Ask("workspace/codeLens/refresh");
            }

            await Task.Delay(BetweenNotices).ConfigureAwait(false);
        }
    }
}
