namespace TrainEmpire.Model;

/// <summary>A train's fuel, held exactly: an integer, less the irrational lengths of the connections that it has run.</summary>
internal sealed class Tank
{
    /// <summary>Eight times the relative error of one rounding. A run rounds three times: its square, its root and the rest.</summary>
    private const double ErrorPerRun = 1.0 / (1L << 50);

    private readonly long _whole;
    private readonly Root? _roots;
    private readonly double _error;

    public Tank(int fuel)
        : this(fuel, null, fuel, 0)
    {
    }

    private Tank(long whole, Root? roots, double estimate, double error) =>
        (_whole, _roots, Estimate, _error) = (whole, roots, estimate, error);

    /// <summary>The fuel as a double. It is for display, and for deciding the cases that are not close.</summary>
    public double Estimate { get; }

    /// <summary>The fuel as a <see cref="Length"/>. It is never too low, because each length taken off it is rounded down.</summary>
    public long UpperBound => (_whole << Length.Places) - Squares().Sum(Length.OfSquare);

    /// <summary>The tank after a run, or null if it holds too little for that.</summary>
    /// <param name="square">The square of the run's length.</param>
    /// <param name="countSteps">Is told of the work that a close call takes.</param>
    public Tank? After(long square, Action<long>? countSteps = null)
    {
        // A run of length zero always fits. Saying so at once keeps a long plan of such runs from asking for exact roots each time.
        if (square == 0)
        {
            return this;
        }

        double length = Math.Sqrt(square), estimate = Estimate - length, error = _error + ((Math.Abs(Estimate) + length) * ErrorPerRun);
        var after = RootSum.WholeRoot(square) is >= 0 and long whole
            ? new Tank(_whole - whole, _roots, estimate, error)
            : new Tank(_whole, new Root(square, _roots), estimate, error);
        return estimate > error || (estimate >= -error && !after.IsOverdrawn(countSteps)) ? after : null;
    }

    private bool IsOverdrawn(Action<long>? countSteps)
    {
        var fuel = new RootSum(countSteps);
        fuel.Add(_whole, 1);
        foreach (long square in Squares())
        {
            fuel.Add(-1, square);
        }

        return fuel.Sign() < 0;
    }

    private IEnumerable<long> Squares()
    {
        for (var root = _roots; root is not null; root = root.Earlier)
        {
            yield return root.Square;
        }
    }

    /// <summary>The square of an irrational length, in a list whose tail is shared with the tanks of earlier positions.</summary>
    private sealed class Root(long square, Root? earlier)
    {
        public long Square => square;

        public Root? Earlier => earlier;
    }
}
