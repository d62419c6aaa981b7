using System.Text.Json;

namespace TrainEmpire.LanguageServer.Protocol;

/// <summary>
/// What the client says that it can do. A member of the wrong type counts as missing, because clients that are written in Lua
/// send an empty object as <c>[]</c>.
/// </summary>
internal sealed class ClientCapabilities(JsonElement json)
{
    public bool AppliesEdits { get; } = IsTrue(json, "workspace.applyEdit");

    public bool TakesVersionedEdits { get; } = IsTrue(json, "workspace.workspaceEdit.documentChanges");

    public bool RefreshesCodeLenses { get; } = IsTrue(json, "workspace.codeLens.refreshSupport");

    public bool TakesCodeActionLiterals { get; } = Find(json, "textDocument.codeAction.codeActionLiteralSupport").ValueKind
        is JsonValueKind.Object or JsonValueKind.Array;

    public bool TakesPreferredActions { get; } = IsTrue(json, "textDocument.codeAction.isPreferredSupport");

    public bool TakesSnippets { get; } = IsTrue(json, "textDocument.completion.completionItem.snippetSupport");

    public bool TakesSymbolTree { get; } = IsTrue(json, "textDocument.documentSymbol.hierarchicalDocumentSymbolSupport");

    public bool TakesRelatedInformation { get; } = IsTrue(json, "textDocument.publishDiagnostics.relatedInformation");

    public bool PreparesRenames { get; } = IsTrue(json, "textDocument.rename.prepareSupport");

    public int MaxFoldingRanges { get; } = Find(json, "textDocument.foldingRange.rangeLimit").AsInt32() ?? int.MaxValue;

    /// <summary>The client lists its formats in the order in which it prefers them.</summary>
    public bool PrefersMarkdown { get; } = Find(json, "textDocument.hover.contentFormat") is { ValueKind: JsonValueKind.Array } formats
        && formats.EnumerateArray().Select(format => format.AsString())
            .FirstOrDefault(format => format is MarkupKind.Markdown or MarkupKind.PlainText) == MarkupKind.Markdown;

    private static bool IsTrue(JsonElement json, string path) => Find(json, path).ValueKind == JsonValueKind.True;

    private static JsonElement Find(JsonElement json, string path) => path.Split('.').Aggregate(json, JsonValues.Member);
}
