using System.Reflection;
using System.Text.Json.Nodes;
using PolyType;
using StreamJsonRpc;
using TrainEmpire.Ide.Editing;
using TrainEmpire.LanguageServer.Documents;
using TrainEmpire.LanguageServer.Features;
using TrainEmpire.LanguageServer.Protocol;

namespace TrainEmpire.LanguageServer;

/// <summary>The protocol's methods. Each hands a snapshot of its document to a feature.</summary>
[GenerateShape(IncludeMethods = MethodShapeFlags.PublicInstance)]
internal sealed partial class Server
{
    private readonly Channel _channel;
    private readonly long _searchLimit;
    private Session? _session;

    internal Server(Channel channel, long searchLimit) => (_channel, _searchLimit) = (channel, searchLimit);

    private Session Session => _session ?? throw new InvalidOperationException("The channel lets nothing pass before 'initialize'.");

    [JsonRpcMethod("initialize")]
    public JsonObject Initialize(InitializeParams client)
    {
        _session = new Session(client, _channel, _searchLimit);
        _channel.Open();
        string? version = typeof(Server).Assembly.GetCustomAttribute<AssemblyInformationalVersionAttribute>()?.InformationalVersion;
        return new()
        {
            ["capabilities"] = Session.Capabilities,
            ["serverInfo"] = new JsonObject { ["name"] = "train-empire", ["version"] = version },
        };
    }

    [JsonRpcMethod("shutdown")]
    public void Shutdown() => Session.Workspace.CloseAll();

    [JsonRpcMethod("textDocument/didOpen")]
    public void DidOpen(DidOpenParams opened) => Session.Workspace.Open(opened.TextDocument);

    [JsonRpcMethod("textDocument/didChange")]
    public void DidChange(DidChangeParams changed) => Session.Workspace.Change(changed.TextDocument, changed.ContentChanges);

    [JsonRpcMethod("textDocument/didClose")]
    public void DidClose(DocumentParams closed) => Session.Workspace.Close(closed.TextDocument.Uri);

    [JsonRpcMethod("textDocument/codeAction")]
    public Task<object?> CodeActionAsync(CodeActionParams asked, CancellationToken cancellation) =>
        AnswerAsync(asked.TextDocument, snapshot => Problems.FixesIn(snapshot, asked.Range, asked.Context?.Only), cancellation);

    [JsonRpcMethod("textDocument/codeLens")]
    public Task<object?> CodeLensAsync(DocumentParams asked, CancellationToken cancellation) =>
        AnswerAsync(asked.TextDocument, snapshot => Lenses.Of(snapshot, Session.Searches, Session.LensCommand), cancellation);

    [JsonRpcMethod("textDocument/completion")]
    public Task<object?> CompletionAsync(PositionParams asked, CancellationToken cancellation) =>
        AnswerAsync(asked, Completion.At, cancellation);

    [JsonRpcMethod("textDocument/definition")]
    public Task<object?> DefinitionAsync(PositionParams asked, CancellationToken cancellation) =>
        AnswerAsync(asked, Navigation.DefinitionAt, cancellation);

    [JsonRpcMethod("textDocument/references")]
    public Task<object?> ReferencesAsync(ReferenceParams asked, CancellationToken cancellation) => AnswerAsync(
        new PositionParams(asked.TextDocument, asked.Position),
        (snapshot, index) => Navigation.ReferencesAt(snapshot, index, asked.Context?.IncludeDeclaration ?? true),
        cancellation);

    [JsonRpcMethod("textDocument/documentHighlight")]
    public Task<object?> HighlightAsync(PositionParams asked, CancellationToken cancellation) =>
        AnswerAsync(asked, Navigation.HighlightsAt, cancellation);

    [JsonRpcMethod("textDocument/prepareRename")]
    public Task<object?> PrepareRenameAsync(PositionParams asked, CancellationToken cancellation) =>
        AnswerAsync(asked, Renaming.NameAt, cancellation);

    [JsonRpcMethod("textDocument/rename")]
    public Task<object?> RenameAsync(RenameParams asked, CancellationToken cancellation) => AnswerAsync(
        new PositionParams(asked.TextDocument, asked.Position),
        (snapshot, index) => Renaming.Rename(snapshot, index, asked.NewName, cancellation),
        cancellation);

    [JsonRpcMethod("textDocument/hover")]
    public Task<object?> HoverAsync(PositionParams asked, CancellationToken cancellation) =>
        AnswerAsync(
            asked, (snapshot, index) => Hovers.At(snapshot, index, Session.Searches, new Markup(Session.TakesMarkdown)), cancellation);

    [JsonRpcMethod("textDocument/documentSymbol")]
    public Task<object?> OutlineAsync(DocumentParams asked, CancellationToken cancellation) =>
        AnswerAsync(
            asked.TextDocument, snapshot => Session.TakesSymbolTree ? Outline.TreeOf(snapshot) : Outline.ListOf(snapshot), cancellation);

    [JsonRpcMethod("textDocument/foldingRange")]
    public Task<object?> FoldingAsync(DocumentParams asked, CancellationToken cancellation) =>
        AnswerAsync(asked.TextDocument, Outline.FoldsOf, cancellation);

    [JsonRpcMethod("textDocument/semanticTokens/full")]
    public Task<object?> TokensAsync(DocumentParams asked, CancellationToken cancellation) =>
        AnswerAsync(asked.TextDocument, snapshot => Colouring.Of(snapshot, range: null), cancellation);

    [JsonRpcMethod("textDocument/semanticTokens/range")]
    public Task<object?> TokensInRangeAsync(RangeParams asked, CancellationToken cancellation) =>
        AnswerAsync(asked.TextDocument, snapshot => Colouring.Of(snapshot, asked.Range), cancellation);

    [JsonRpcMethod("textDocument/formatting")]
    public Task<object?> FormatAsync(DocumentParams asked, CancellationToken cancellation) =>
        AnswerAsync(
            asked.TextDocument, snapshot => snapshot.Lines.EditsOf(Formatter.EditsFor(snapshot.Document, cancellation)), cancellation);

    [JsonRpcMethod("trainEmpire/preview")]
    public Task<object?> PreviewAsync(PositionParams asked, CancellationToken cancellation) =>
        AnswerAsync(asked, (snapshot, index) => Session.Pictures.At(snapshot, index, Session.Searches), cancellation);

    private Task<object?> AnswerAsync(PositionParams asked, Func<Snapshot, int, object?> feature, CancellationToken cancellation) =>
        AnswerAsync(asked.TextDocument, snapshot => feature(snapshot, snapshot.Lines.IndexOf(asked.Position)), cancellation);

    /// <returns>Null for a document that is not open.</returns>
    private async Task<object?> AnswerAsync(
        TextDocumentIdentifier document, Func<Snapshot, object?> feature, CancellationToken cancellation) =>
        Session.Workspace.Find(document.Uri) is { } revision ? feature(await revision.ReadAsync(cancellation).ConfigureAwait(false)) : null;
}
