using Microsoft.VisualStudio.Threading;
using TrainEmpire.Diagnostics;
using TrainEmpire.Ide.Solving;
using TrainEmpire.LanguageServer.Documents;
using TrainEmpire.LanguageServer.Protocol;
using TrainEmpire.LanguageServer.Translation;
using TrainEmpire.LanguageServer.Transport;
using TrainEmpire.Locking;
using TrainEmpire.Semantics;
using TrainEmpire.Text;

namespace TrainEmpire.LanguageServer;

/// <summary>
/// The open documents. After each edit the text is analyzed: it is read, its problems are published, and its searches start.
/// The last two happen again whenever the document's lock file changes.
/// </summary>
internal sealed class Workspace(Channel channel, ClientCapabilities client, Settings settings, Searches searches, Func<string, LockFile?> lockFileOf)
{
    /// <summary>The disk is asked again and again, because not every editor watches files, and none does outside its workspace.</summary>
    private static readonly TimeSpan BetweenLockFileChecks = TimeSpan.FromSeconds(1);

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
        if (revision is null)
        {
            Publish([]);
            searches.Hold(DocumentUri.KeyOf(uri), []);
            return;
        }

        try
        {
            var document = (await revision.ReadAsync(outdated).ConfigureAwait(false)).Document;
            string? path = DocumentUri.PathOf(uri, OperatingSystem.IsWindows());
            var lockFile = path is null ? null : lockFileOf(path);
            Update(document.File, lockFile);
            if (editedAt is { } index && document.Tree.ScenarioAt(index) is { } edited && document.EntryOf(edited)?.Scenario is { } scenario)
            {
                searches.Prefer(scenario);
            }

            // The next edit, or closing the document, ends this loop.
            while (path is not null)
            {
                await Task.Delay(BetweenLockFileChecks, outdated).ConfigureAwait(false);
                if (lockFileOf(path) is var current && current != lockFile)
                {
                    Update(document.File, lockFile = current);
                }
            }
        }
        catch (Exception failure) when (failure is not OperationCanceledException)
        {
            Publish([Problem.Unexpected(failure, SourceSpan.StartOfFile)]);
        }

        void Update(TrainsFile file, LockFile? lockFile)
        {
            var saved = SavedScenarios.In(file, lockFile, searches.SearchLimit, outdated);
            Publish(file.Problems.Where(settings.Shows).Concat(saved.Warnings));
            outdated.ThrowIfCancellationRequested();
            searches.Hold(DocumentUri.KeyOf(uri), [.. file.Scenarios.Select(entry => entry.Scenario).OfType<Scenario>()], saved.Entries);
        }

        void Publish(IEnumerable<Problem> problems)
        {
            Diagnostic[] diagnostics = revision is null ? [] : [.. problems.Select(new Translator(uri, revision.Version, revision.Lines, client).Diagnostic)];
            channel.Notify("textDocument/publishDiagnostics", new PublishDiagnosticsParams(uri, revision?.Version, diagnostics));
        }
    }
}
