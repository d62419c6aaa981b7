using System.Text.Json.Nodes;
using TrainEmpire.LanguageServer.Protocol;
using TrainEmpire.LanguageServer.Translation;

namespace TrainEmpire.LanguageServer;

/// <summary>What the server offers. The specification allows some options only if the client has announced them.</summary>
internal static class ServerCapabilities
{
    private const int IncrementalChanges = 2;

    /// <param name="commands">The commands that the server runs for this client.</param>
    public static JsonObject For(ClientCapabilities client, string[] commands)
    {
        var capabilities = new JsonObject
        {
            ["positionEncoding"] = "utf-16",
            ["textDocumentSync"] = new JsonObject { ["openClose"] = true, ["change"] = IncrementalChanges },
            ["codeActionProvider"] = client.TakesCodeActionLiterals
                ? new JsonObject { ["codeActionKinds"] = new JsonArray(CodeAction.QuickFix) }
                : client.AppliesEdits,
            ["codeLensProvider"] = new JsonObject(),
            ["completionProvider"] = new JsonObject { ["triggerCharacters"] = new JsonArray("-") },
            ["definitionProvider"] = true,
            ["documentFormattingProvider"] = true,
            ["documentHighlightProvider"] = true,
            ["documentSymbolProvider"] = true,
            ["foldingRangeProvider"] = true,
            ["hoverProvider"] = true,
            ["referencesProvider"] = true,
            ["renameProvider"] = client.PreparesRenames ? new JsonObject { ["prepareProvider"] = true } : true,
            ["semanticTokensProvider"] = new JsonObject { ["legend"] = SemanticTokenEncoding.Legend, ["full"] = true, ["range"] = true },
        };
        if (commands.Length > 0)
        {
            capabilities["executeCommandProvider"] = new JsonObject { ["commands"] = new JsonArray([.. commands.Select(JsonNode (name) => name)]) };
        }

        return capabilities;
    }
}
