namespace TrainEmpire.Solving.Common.Determinism;

/// <summary>Counts work in steps, which are the same on every machine, and watches for cancellation.</summary>
internal sealed class StepCounter(long limit, CancellationToken cancellation)
{
    private const long StepsPerCheck = 1 << 12;

    private long _nextCheck;
    private long _alarm = long.MaxValue;
    private Func<long>? _onAlarm;

    public long Taken { get; private set; }

    /// <summary>Whether the work has become needless, so that it should end as if its steps were spent.</summary>
    public bool IsHalted { get; set; }

    public bool IsSpent => Taken >= limit || IsHalted;

    public void Take(long steps)
    {
        if ((Taken += steps) >= _nextCheck)
        {
            Check();
        }
    }

    /// <summary>Counts arithmetic in a tight loop, of which several operations take as long as a step.</summary>
    public void TakeOperations(int operations) => Take(1 + (operations / 6));

    /// <summary>Interrupts the work at some count, to do something that tells when to interrupt it next.</summary>
    public void SetAlarm(long count, Func<long> onAlarm) => (_alarm, _onAlarm, _nextCheck) = (count, onAlarm, 0);

    public void ClearAlarm() => (_alarm, _onAlarm, IsHalted) = (long.MaxValue, null, false);

    private void Check()
    {
        cancellation.ThrowIfCancellationRequested();
        _alarm = Taken >= _alarm ? _onAlarm!() : _alarm;
        _nextCheck = Math.Min(_alarm, Taken + StepsPerCheck);
    }
}
