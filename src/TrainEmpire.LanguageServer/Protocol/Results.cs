using System.Text.Json.Nodes;
using System.Text.Json.Serialization;

namespace TrainEmpire.LanguageServer.Protocol;

// What the server sends, under the names of the LSP specification.

/// <summary>Both count from 0, the character in UTF-16 units.</summary>
internal readonly record struct TextPosition(int Line, int Character);

internal sealed record TextRange(TextPosition Start, TextPosition End);

internal sealed record Location(string Uri, TextRange Range);

internal sealed record TextEdit(TextRange Range, string NewText);

/// <summary>It has one of its two members, as the client's capabilities decide.</summary>
internal sealed record WorkspaceEdit(Dictionary<string, TextEdit[]>? Changes = null, TextDocumentEdit[]? DocumentChanges = null);

internal sealed record TextDocumentEdit(VersionedDocument TextDocument, TextEdit[] Edits);

/// <param name="Version">The specification requires the member even when it is null.</param>
internal sealed record VersionedDocument(string Uri, [property: JsonIgnore(Condition = JsonIgnoreCondition.Never)] int? Version);

internal sealed record ApplyWorkspaceEditParams(string Label, WorkspaceEdit Edit);

internal enum MessageType
{
    Warning = 2,
    Info = 3,
}

internal sealed record ShowMessageParams(MessageType Type, string Message);

internal enum DiagnosticSeverity
{
    Error = 1,
    Warning = 2,
    Information = 3,
}

internal sealed record Diagnostic(
    TextRange Range,
    DiagnosticSeverity Severity,
    string Code,
    string Source,
    string Message,
    RelatedInformation[]? RelatedInformation);

internal sealed record RelatedInformation(Location Location, string Message);

internal sealed record PublishDiagnosticsParams(string Uri, int? Version, Diagnostic[] Diagnostics);

internal sealed record CodeAction(string Title, string Kind, Diagnostic[] Diagnostics, bool? IsPreferred, WorkspaceEdit Edit)
{
    public const string QuickFix = "quickfix";
}

internal sealed record CodeLens(TextRange Range, CommandCall Command);

/// <summary>The specification calls this type Command, which C# does not allow beside a member of that name.</summary>
internal sealed record CommandCall(string Title, string Command, JsonArray Arguments);

internal enum CompletionItemKind
{
    Variable = 6,
    Snippet = 15,
}

internal enum InsertTextFormat
{
    Snippet = 2,
}

internal sealed record CompletionItem(string Label, CompletionItemKind Kind, string? Detail, TextEdit TextEdit)
{
    /// <summary>Null for plain text.</summary>
    public InsertTextFormat? InsertTextFormat { get; init; }

    public TextEdit[]? AdditionalTextEdits { get; init; }
}

internal sealed record CompletionList(bool IsIncomplete, CompletionItem[] Items);

internal enum HighlightKind
{
    Read = 2,
    Write = 3,
}

internal sealed record DocumentHighlight(TextRange Range, HighlightKind Kind);

internal enum SymbolKind
{
    Class = 5,
    Method = 6,
    Variable = 13,
}

internal sealed record DocumentSymbol(
    string Name,
    string? Detail,
    SymbolKind Kind,
    TextRange Range,
    TextRange SelectionRange,
    DocumentSymbol[] Children);

internal sealed record SymbolInformation(string Name, SymbolKind Kind, Location Location, string? ContainerName);

internal sealed record FoldingRange(int StartLine, int EndLine, string? Kind);

internal sealed record Hover(MarkupContent Contents, TextRange Range);

internal sealed record MarkupContent(string Kind, string Value);

internal static class MarkupKind
{
    public const string Markdown = "markdown";
    public const string PlainText = "plaintext";
}

internal sealed record SemanticTokens(List<int> Data);
