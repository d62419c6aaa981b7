using TrainEmpire.Text;

namespace TrainEmpire.Locking;

/// <summary>Ends the reading of a lock file at its first fault. <see cref="LockFileReader"/> catches it.</summary>
internal sealed class LockFileException(SourceSpan span, string cause, bool isFromLaterRelease = false) : Exception(cause)
{
    public LockFileFault Fault { get; } = new(span, cause, isFromLaterRelease);
}
