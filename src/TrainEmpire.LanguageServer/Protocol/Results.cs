using System.Text.Json.Nodes;

namespace TrainEmpire.LanguageServer.Protocol;

// What the server sends, under the names of the LSP specification.

/// <summary>Both count from 0, the character in UTF-16 units.</summary>
internal readonly record struct TextPosition(int Line, int Character);

internal sealed record TextRange(TextPosition Start, TextPosition End);

internal sealed record Location(string Uri, TextRange Range);

internal sealed record TextEdit(TextRange Range, string NewText);

internal sealed record WorkspaceEdit(Dictionary<string, TextEdit[]> Changes);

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

internal sealed record CodeAction(string Title, string Kind, Diagnostic[] Diagnostics, bool IsPreferred, WorkspaceEdit Edit);

internal sealed record CodeLens(TextRange Range, ClientCommand Command);

internal sealed record ClientCommand(string Title, string Command, JsonArray? Arguments);

internal enum CompletionItemKind
{
    Variable = 6,
}

internal sealed record CompletionItem(string Label, CompletionItemKind Kind, string? Detail, TextEdit TextEdit);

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

internal sealed record SemanticTokens(List<int> Data);

/// <summary>The answer to our own request, trainEmpire/preview. A scenario with an error has a note in place of its picture.</summary>
internal sealed record ScenarioPicture(string Name, string? Svg, string? Note);
