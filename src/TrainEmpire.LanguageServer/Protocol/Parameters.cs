using System.Text.Json;

namespace TrainEmpire.LanguageServer.Protocol;

// What a client sends, under the names of the LSP specification. Members that the server does not read are left out.

/// <summary>The members stay JSON, so that one of the wrong type cannot fail the whole request.</summary>
internal sealed record InitializeParams(JsonElement Capabilities, JsonElement? InitializationOptions = null, JsonElement? ProcessId = null);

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

internal sealed record ExecuteCommandParams(string Command, JsonElement[]? Arguments = null);
