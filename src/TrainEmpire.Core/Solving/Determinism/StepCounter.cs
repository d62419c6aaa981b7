namespace TrainEmpire.Core.Solving.Determinism;

/// <summary>Counts work in steps, which are the same on every machine, and watches for cancellation.</summary>
internal sealed class StepCounter(long limit, CancellationToken cancellation)
{
    public long Taken { get; private set; }

    public bool IsSpent => Taken >= limit;

    public void Take(long steps)
    {
        Taken += steps;
        cancellation.ThrowIfCancellationRequested();
    }
}
