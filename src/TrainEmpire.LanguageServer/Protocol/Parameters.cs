namespace TrainEmpire.LanguageServer.Protocol;

// What a client sends, under the names of the LSP specification. Members that the server does not read are left out.

internal sealed record InitializeParams(ClientCapabilities Capabilities, InitializationOptions? InitializationOptions = null);

/// <param name="LensCommand">A command of the client. A click on a code lens runs it with the document's URI and the line.</param>
internal sealed record InitializationOptions(long? SearchLimit = null, string? LensCommand = null);

internal sealed record ClientCapabilities(WorkspaceCapabilities? Workspace = null, TextDocumentCapabilities? TextDocument = null);

internal sealed record WorkspaceCapabilities(Capability? CodeLens = null);

internal sealed record TextDocumentCapabilities(Capability? Hover = null, Capability? DocumentSymbol = null, Capability? Rename = null);

/// <summary>What a client can do with one feature. Each feature has only one of these members.</summary>
internal sealed record Capability(
    bool? RefreshSupport = null,
    bool? PrepareSupport = null,
    bool? HierarchicalDocumentSymbolSupport = null,
    string[]? ContentFormat = null);

internal sealed record TextDocumentItem(string Uri, string Text, int? Version = null);

internal sealed record TextDocumentIdentifier(string Uri, int? Version = null);

/// <param name="Range">Null for the whole text.</param>
internal sealed record ContentChange(string Text, TextRange? Range = null);

internal sealed record DidOpenParams(TextDocumentItem TextDocument);

internal sealed record DidChangeParams(TextDocumentIdentifier TextDocument, ContentChange[] ContentChanges);

internal sealed record DocumentParams(TextDocumentIdentifier TextDocument);

internal sealed record PositionParams(TextDocumentIdentifier TextDocument, TextPosition Position);

internal sealed record RangeParams(TextDocumentIdentifier TextDocument, TextRange Range);

internal sealed record ReferenceParams(TextDocumentIdentifier TextDocument, TextPosition Position, ReferenceContext? Context = null);

internal sealed record ReferenceContext(bool IncludeDeclaration);

internal sealed record RenameParams(TextDocumentIdentifier TextDocument, TextPosition Position, string NewName);

internal sealed record CodeActionParams(TextDocumentIdentifier TextDocument, TextRange Range, CodeActionContext? Context = null);

/// <param name="Only">The kinds of action that are wanted; null for any.</param>
internal sealed record CodeActionContext(string[]? Only = null);
