namespace TrainEmpire.Solving.Common.Determinism;

/// <summary>Counts one thread's work in steps, which are the same on every machine, and watches for cancellation.</summary>
internal sealed class StepCounter(CancellationToken cancellation = default)
{
    private const long StepsPerCheck = 1 << 12;

    private long _nextCheck;

    public long Taken { get; private set; }

    public void Take(long steps)
    {
        if ((Taken += steps) >= _nextCheck)
        {
            cancellation.ThrowIfCancellationRequested();
            _nextCheck = Taken + StepsPerCheck;
        }
    }

    /// <summary>Counts arithmetic in a tight loop, of which several operations take as long as a step.</summary>
    public void TakeOperations(int operations) => Take(1 + (operations / 6));

    /// <summary>A new count for another worker, which the same token cancels.</summary>
    public StepCounter Fork() => new(cancellation);
}
