using System.Diagnostics.CodeAnalysis;
using Microsoft.VisualStudio.Threading;
using TrainEmpire.Analysis;
using TrainEmpire.Semantics;

namespace TrainEmpire.LanguageServer.Documents;

/// <summary>
/// One version of an open document's text. A request is answered for the version that it was made on. The text is parsed once, for
/// the first request that needs it; if that request is cancelled, the next one starts again.
/// </summary>
[SuppressMessage("Design", "CA1001", Justification = "A semaphore whose wait handle is not used holds nothing to dispose.")]
internal sealed class Revision(string uri, int? version, TextLines lines, ScenarioCache cache)
{
    private readonly SemaphoreSlim _turn = new(1);
    private Snapshot? _snapshot;

    public string Uri => uri;

    public int? Version => version;

    public TextLines Lines => lines;

    /// <summary>Parses on the thread pool, so that the next message from the client does not wait.</summary>
    public async Task<Snapshot> ReadAsync(CancellationToken cancellation)
    {
        await TaskScheduler.Default.SwitchTo(alwaysYield: true);
        await _turn.WaitAsync(cancellation);
        try
        {
            return _snapshot ??=
                new Snapshot(uri, version, lines, TrainsReader.Open(DocumentUri.CSharpNameOf(uri), lines.Text, cache, cancellation));
        }
        finally
        {
            _turn.Release();
        }
    }
}
