using System.Reflection;
using System.Text.Json.Nodes;
using PolyType;
using StreamJsonRpc;
using TrainEmpire.Ide.Editing;
using TrainEmpire.Ide.Features;
using TrainEmpire.Ide.View;
using TrainEmpire.LanguageServer.Documents;
using TrainEmpire.LanguageServer.Protocol;
using TrainEmpire.LanguageServer.Translation;
using TrainEmpire.LanguageServer.Transport;

namespace TrainEmpire.LanguageServer;

/// <summary>The protocol's methods. Each asks a feature of TrainEmpire.Ide about a document, and translates the answer.</summary>
[GenerateShape(IncludeMethods = MethodShapeFlags.PublicInstance)]
internal sealed partial class Server
{
    private readonly Channel _channel;
    private readonly EditorProcess _editor;
    private readonly ServerOptions _options;
    private Session? _session;

    internal Server(Channel channel, EditorProcess editor, ServerOptions options) => (_channel, _editor, _options) = (channel, editor, options);

    private Session Session => _session ?? throw new InvalidOperationException("The channel lets nothing pass before 'initialize'.");

    [JsonRpcMethod("initialize")]
    public JsonObject Initialize(InitializeParams asked)
    {
        var settings = new Settings(asked.InitializationOptions ?? default, _options);
        _session = new Session(new ClientCapabilities(asked.Capabilities), settings, _channel, _options.LockFileOf);
        _editor.Watch(asked.ProcessId?.AsInt32());
        _channel.Open();
        foreach (string warning in settings.Warnings)
        {
            _channel.ShowMessage(MessageType.Warning, warning);
        }

        string? version = typeof(Server).Assembly.GetCustomAttribute<AssemblyInformationalVersionAttribute>()?.InformationalVersion;
        return new()
        {
            ["capabilities"] = ServerCapabilities.For(Session.Client, Session.Commands.Names),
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
    public Task<object?> CodeActionAsync(CodeActionParams asked, CancellationToken cancellation) => AnswerAsync(
        asked.TextDocument,
        snapshot =>
        {
            bool wantsFixes = asked.Context?.Only?.Any(kind => kind is CodeAction.QuickFix or "") ?? true;
            var fixes = wantsFixes ? QuickFixes.In(snapshot.Document, snapshot.Lines.SpanOf(asked.Range)) : [];
            return Session.Client.TakesCodeActionLiterals ? Translate(snapshot).CodeActions(fixes) : Session.Commands.CallsFor(snapshot, fixes);
        },
        cancellation);

    [JsonRpcMethod("textDocument/codeLens")]
    public Task<object?> CodeLensAsync(DocumentParams asked, CancellationToken cancellation) => AnswerAsync(
        asked.TextDocument,
        snapshot => ScoreLines.Of(snapshot.Document, Session.Searches).Select(score => Session.Commands.LensFor(snapshot, score)).ToArray(),
        cancellation);

    [JsonRpcMethod("workspace/executeCommand")]
    public async Task ExecuteCommandAsync(ExecuteCommandParams call, CancellationToken cancellation)
    {
        var revision = Session.Workspace.Find(Commands.UriOf(call)) ?? throw new ProtocolError(ProtocolError.RequestFailed, "The document is not open.");
        Session.Commands.Run(call, await revision.ReadAsync(cancellation).ConfigureAwait(false));
    }

    [JsonRpcMethod("textDocument/completion")]
    public Task<object?> CompletionAsync(PositionParams asked, CancellationToken cancellation) => AnswerAsync(
        asked,
        (snapshot, index) =>
        {
            var items = Completion.StationsAt(snapshot.Document.Tree, index).Select(Translate(snapshot).CompletionItem);
            return new CompletionList(
                IsIncomplete: ScenarioSnippet.DependsOnNextLetter(snapshot.Lines.Text, index),
                [.. ScenarioSnippet.At(snapshot.Document, index) is { } snippet ? items.Append(Translate(snapshot).CompletionItem(snippet)) : items]);
        },
        cancellation);

    [JsonRpcMethod("textDocument/definition")]
    public Task<object?> DefinitionAsync(PositionParams asked, CancellationToken cancellation) => AnswerAsync(
        asked,
        (snapshot, index) => Translate(snapshot).Locations(Navigation.MentionsAt(snapshot.Document, index).Where(mention => mention.IsDeclaration)),
        cancellation);

    [JsonRpcMethod("textDocument/references")]
    public Task<object?> ReferencesAsync(ReferenceParams asked, CancellationToken cancellation) => AnswerAsync(
        new PositionParams(asked.TextDocument, asked.Position),
        (snapshot, index) => Translate(snapshot).Locations(
            Navigation.MentionsAt(snapshot.Document, index).Where(mention => !mention.IsDeclaration || asked.Context?.IncludeDeclaration != false)),
        cancellation);

    [JsonRpcMethod("textDocument/documentHighlight")]
    public Task<object?> HighlightAsync(PositionParams asked, CancellationToken cancellation) =>
        AnswerAsync(asked, (snapshot, index) => Translate(snapshot).Highlights(Navigation.MentionsAt(snapshot.Document, index)), cancellation);

    [JsonRpcMethod("textDocument/prepareRename")]
    public Task<object?> PrepareRenameAsync(PositionParams asked, CancellationToken cancellation) => AnswerAsync(
        asked, (snapshot, index) => Renaming.NameAt(snapshot.Document, index) is { } name ? snapshot.Lines.RangeOf(name) : null, cancellation);

    [JsonRpcMethod("textDocument/rename")]
    public Task<object?> RenameAsync(RenameParams asked, CancellationToken cancellation) => AnswerAsync(
        new PositionParams(asked.TextDocument, asked.Position),
        (snapshot, index) => Renaming.Rename(snapshot.Document, index, asked.NewName, cancellation) switch
        {
            { Refusal: { } why } => throw new ProtocolError(ProtocolError.RequestFailed, why),
            var renamed => Translate(snapshot).WorkspaceEdit(renamed.Edits),
        },
        cancellation);

    [JsonRpcMethod("textDocument/hover")]
    public Task<object?> HoverAsync(PositionParams asked, CancellationToken cancellation) => AnswerAsync(
        asked,
        (snapshot, index) => Translate(snapshot).Hover(Hovers.At(snapshot.Document, index, Session.Searches, new Markup(Session.Client.PrefersMarkdown))),
        cancellation);

    [JsonRpcMethod("textDocument/documentSymbol")]
    public Task<object?> OutlineAsync(DocumentParams asked, CancellationToken cancellation) =>
        AnswerAsync(asked.TextDocument, snapshot => Translate(snapshot).Symbols(Outline.Of(snapshot.Document)), cancellation);

    [JsonRpcMethod("textDocument/foldingRange")]
    public Task<object?> FoldingAsync(DocumentParams asked, CancellationToken cancellation) =>
        AnswerAsync(asked.TextDocument, snapshot => Translate(snapshot).FoldingRanges(Folding.Of(snapshot.Document.Tree)), cancellation);

    [JsonRpcMethod("textDocument/semanticTokens/full")]
    public Task<object?> TokensAsync(DocumentParams asked, CancellationToken cancellation) =>
        AnswerAsync(asked.TextDocument, snapshot => TokensIn(snapshot, new TextSpan(0, snapshot.Lines.Text.Length)), cancellation);

    [JsonRpcMethod("textDocument/semanticTokens/range")]
    public Task<object?> TokensInRangeAsync(RangeParams asked, CancellationToken cancellation) =>
        AnswerAsync(asked.TextDocument, snapshot => TokensIn(snapshot, snapshot.Lines.SpanOf(asked.Range)), cancellation);

    [JsonRpcMethod("textDocument/formatting")]
    public Task<object?> FormatAsync(DocumentParams asked, CancellationToken cancellation) => AnswerAsync(
        asked.TextDocument,
        snapshot =>
        {
            var edits = Formatter.EditsFor(snapshot.Document, cancellation);
            if (SkippedScenarios.In(snapshot.Document) is { } skipped)
            {
                _channel.ShowMessage(MessageType.Warning, $"Format skipped {skipped}.");
            }

            return snapshot.Lines.EditsOf(edits);
        },
        cancellation);

    [JsonRpcMethod("trainEmpire/preview")]
    public Task<object?> PreviewAsync(PositionParams asked, CancellationToken cancellation) =>
        AnswerAboutSubjectAsync(asked, Session.Pictures.Of, cancellation);

    [JsonRpcMethod("trainEmpire/view")]
    public Task<object?> ViewAsync(PositionParams asked, CancellationToken cancellation) =>
        AnswerAboutSubjectAsync(asked, EditorView.Of, cancellation);

    private static SemanticTokens TokensIn(Snapshot snapshot, TextSpan span) =>
        SemanticTokenEncoding.Encode(Colouring.In(snapshot.Document.Tree, span), snapshot.Lines);

    private Translator Translate(Snapshot snapshot) => new(snapshot, Session.Client);

    private Task<object?> AnswerAboutSubjectAsync(PositionParams asked, Func<PreviewSubject, object> show, CancellationToken cancellation) =>
        AnswerAsync(
            asked, (snapshot, index) => PreviewSubject.At(snapshot.Document, index, Session.Searches) is { } subject ? show(subject) : null, cancellation);

    private Task<object?> AnswerAsync(PositionParams asked, Func<Snapshot, int, object?> feature, CancellationToken cancellation) =>
        AnswerAsync(asked.TextDocument, snapshot => feature(snapshot, snapshot.Lines.IndexOf(asked.Position)), cancellation);

    /// <returns>Null for a document that is not open.</returns>
    private async Task<object?> AnswerAsync(
        TextDocumentIdentifier document, Func<Snapshot, object?> feature, CancellationToken cancellation) =>
        Session.Workspace.Find(document.Uri) is { } revision ? feature(await revision.ReadAsync(cancellation).ConfigureAwait(false)) : null;
}
