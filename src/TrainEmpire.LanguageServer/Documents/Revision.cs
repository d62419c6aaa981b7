using System.Diagnostics.CodeAnalysis;
using Microsoft.VisualStudio.Threading;
using TrainEmpire.Analysis;
using TrainEmpire.Semantics;

namespace TrainEmpire.LanguageServer.Documents;

/// <summary>
/// One version of an open document's text. It is read once, by whoever needs it first. If they give up, the next one starts
/// again, so a request is answered for the version that it was made on.
/// </summary>
[SuppressMessage("Design", "CA1001", Justification = "A semaphore whose wait handle is not used holds nothing to dispose.")]
internal sealed class Revision(string uri, int? version, TextLines lines, ScenarioCache cache)
{
    private readonly SemaphoreSlim _turn = new(1);
    private Snapshot? _snapshot;

    public string Uri => uri;

    public int? Version => version;

    public TextLines Lines => lines;

    /// <summary>Goes on in the thread pool, so that the next message does not wait.</summary>
    public async Task<Snapshot> ReadAsync(CancellationToken cancellation)
    {
        await TaskScheduler.Default.SwitchTo(alwaysYield: true);
        await _turn.WaitAsync(cancellation);
        try
        {
            return _snapshot ??=
                new Snapshot(uri, lines, TrainsReader.Open(DocumentUri.CSharpNameOf(uri), lines.Text, cache, cancellation));
        }
        finally
        {
            _turn.Release();
        }
    }
}
