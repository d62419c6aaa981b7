using Microsoft.VisualStudio.Threading;
using TrainEmpire.Diagnostics;
using TrainEmpire.Ide.Solving;
using TrainEmpire.LanguageServer.Documents;
using TrainEmpire.LanguageServer.Protocol;
using TrainEmpire.LanguageServer.Translation;
using TrainEmpire.LanguageServer.Transport;
using TrainEmpire.Semantics;
using TrainEmpire.Text;

namespace TrainEmpire.LanguageServer;

/// <summary>
/// The open documents. After each edit the text is analyzed: it is read, its problems are published, and its searches start.
/// </summary>
internal sealed class Workspace(Channel channel, ClientCapabilities client, Searches searches)
{
    private readonly Dictionary<string, (Revision Revision, CancellationTokenSource Outdated)> _documents = [];
    private readonly Dictionary<string, Task> _analyses = [];
    private readonly ScenarioCache _cache = new();

    public Revision? Find(string uri) => _documents.GetValueOrDefault(DocumentUri.KeyOf(uri)).Revision;

    public void Open(TextDocumentItem item) =>
        Replace(item.Uri, new Revision(item.Uri, item.Version, new TextLines(item.Text), _cache), editedAt: null);

    public void Change(TextDocumentIdentifier document, ContentChange[] changes)
    {
        if (Find(document.Uri) is { } old)
        {
            var lines = changes.Aggregate(old.Lines, (text, change) => text.With(change));
            Replace(old.Uri, new Revision(old.Uri, document.Version, lines, _cache), old.Lines.Text.AsSpan().CommonPrefixLength(lines.Text));
        }
    }

    public void Close(string uri)
    {
        if (Find(uri) is { } old)
        {
            Replace(old.Uri, null, editedAt: null);
        }
    }

    public void CloseAll() => Array.ForEach([.. _documents.Values.Select(document => document.Revision.Uri)], Close);

    private void Replace(string uri, Revision? revision, int? editedAt)
    {
        string key = DocumentUri.KeyOf(uri);
        _documents.Remove(key, out var old);
        old.Outdated?.Cancel();
        var outdated = new CancellationTokenSource();
        if (revision is not null)
        {
            _documents[key] = (revision, outdated);
        }

        _analyses[key] = AnalyzeAsync(_analyses.GetValueOrDefault(key, Task.CompletedTask), uri, revision, editedAt, outdated.Token);
    }

    /// <param name="previous">The analysis of the version before. Waiting for it keeps that version's problems from being published last.</param>
    /// <param name="revision">Null once the document is closed.</param>
    private async Task AnalyzeAsync(Task previous, string uri, Revision? revision, int? editedAt, CancellationToken outdated)
    {
        await previous.NoThrowAwaitable(captureContext: false);
        try
        {
            var document = revision is null ? null : (await revision.ReadAsync(outdated).ConfigureAwait(false)).Document;
            Publish(document?.File.Problems ?? Enumerable.Empty<Problem>());
            outdated.ThrowIfCancellationRequested();
            searches.Hold(DocumentUri.KeyOf(uri), [.. document?.File.Scenarios.Select(entry => entry.Scenario).OfType<Scenario>() ?? []]);
            if (editedAt is { } index && document?.Tree.ScenarioAt(index) is { } edited
                && document.EntryOf(edited)?.Scenario is { } scenario)
            {
                searches.Prefer(scenario);
            }
        }
        catch (Exception failure) when (failure is not OperationCanceledException && revision is not null)
        {
            Publish([Problem.Unexpected(failure, SourceSpan.StartOfFile)]);
        }

        void Publish(IEnumerable<Problem> problems)
        {
            Diagnostic[] diagnostics = revision is null ? [] : [.. problems.Select(new Translator(uri, revision.Version, revision.Lines, client).Diagnostic)];
            channel.Notify("textDocument/publishDiagnostics", new PublishDiagnosticsParams(uri, revision?.Version, diagnostics));
        }
    }
}
