using Microsoft.VisualStudio.Threading;
using TrainEmpire.Diagnostics;
using TrainEmpire.LanguageServer.Documents;
using TrainEmpire.LanguageServer.Features;
using TrainEmpire.LanguageServer.Protocol;
using TrainEmpire.Semantics;
using TrainEmpire.Text;

namespace TrainEmpire.LanguageServer;

/// <summary>
/// The open documents. Each edit leads to a review: the text is read, its problems are published, and its searches start.
/// </summary>
internal sealed class Workspace(Channel client, Searches searches)
{
    private readonly Dictionary<string, (Revision Revision, CancellationTokenSource Outdated)> _documents = [];
    private readonly Dictionary<string, Task> _reviews = [];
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

        _reviews[key] = ReviewAsync(_reviews.GetValueOrDefault(key, Task.CompletedTask), uri, revision, editedAt, outdated.Token);
    }

    /// <param name="previous">The review before. Waiting for it keeps an older version from having the last word.</param>
    /// <param name="revision">Null once the document is closed.</param>
    private async Task ReviewAsync(Task previous, string uri, Revision? revision, int? editedAt, CancellationToken outdated)
    {
        await previous.NoThrowAwaitable(captureContext: false);
        try
        {
            var snapshot = revision is null ? null : await revision.ReadAsync(outdated).ConfigureAwait(false);
            Publish(snapshot is null ? [] : Problems.DiagnosticsOf(snapshot));
            outdated.ThrowIfCancellationRequested();
            searches.Hold(DocumentUri.KeyOf(uri), [.. snapshot?.File.Scenarios.Select(entry => entry.Scenario).OfType<Scenario>() ?? []]);
            if (editedAt is { } index && snapshot?.Tree.ScenarioAt(index) is { } edited
                && snapshot.Document.EntryOf(edited)?.Scenario is { } scenario)
            {
                searches.Prefer(scenario);
            }
        }
        catch (Exception failure) when (failure is not OperationCanceledException && revision is not null)
        {
            Publish([Problems.DiagnosticOf(Problem.Unexpected(failure, SourceSpan.StartOfFile), uri, revision.Lines)]);
        }

        void Publish(Diagnostic[] diagnostics) =>
            client.Notify("textDocument/publishDiagnostics", new PublishDiagnosticsParams(uri, revision?.Version, diagnostics));
    }
}
