using System.Runtime.InteropServices;

namespace TrainEmpire.Cli.Host;

/// <summary>Lets work clean up when Ctrl+C or another signal asks the process to end. At other times a signal ends it at once.</summary>
internal static class Interruption
{
    private static readonly Lock Gate = new();
    private static readonly List<CancellationTokenSource> Running = [];
    private static PosixSignalRegistration[]? _registrations;
    private static bool _isEnding;

    /// <summary>The exit status that stands for the last signal.</summary>
    public static ExitStatus Status { get; private set; } = ExitStatus.Interrupted;

    /// <summary>Runs some work. Until it returns, a signal cancels its token and does not end the process.</summary>
    /// <exception cref="OperationCanceledException">A signal came, even if the work went on to its end.</exception>
    public static void Defer(Action<CancellationToken> work)
    {
        using var signalled = new CancellationTokenSource();
        lock (Gate)
        {
            // The handlers are never removed: a signal that came during a removal could end the process while it writes the next file.
            _registrations ??=
            [
                Handle(PosixSignal.SIGHUP, ExitStatus.HungUp),
                Handle(PosixSignal.SIGINT, ExitStatus.Interrupted),
                Handle(PosixSignal.SIGQUIT, ExitStatus.Quit),
                Handle(PosixSignal.SIGTERM, ExitStatus.Terminated),
            ];
            Running.Add(_isEnding ? throw new OperationCanceledException() : signalled);
        }

        try
        {
            work(signalled.Token);
        }
        finally
        {
            lock (Gate)
            {
                Running.Remove(signalled);
            }
        }

        signalled.Token.ThrowIfCancellationRequested();
    }

    private static PosixSignalRegistration Handle(PosixSignal signal, ExitStatus status) => PosixSignalRegistration.Create(signal, context =>
    {
        lock (Gate)
        {
            Status = status;
            _isEnding = Running.Count == 0;
            context.Cancel = !_isEnding;
            Running.ForEach(work => work.Cancel());
        }
    });
}
