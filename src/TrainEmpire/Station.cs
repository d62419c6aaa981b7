namespace TrainEmpire;

/// <summary>A station, and the wagon that starts there.</summary>
/// <param name="Name">The name of the station, and of its wagon.</param>
/// <param name="X">The first coordinate.</param>
/// <param name="Y">The second coordinate.</param>
/// <param name="Destination">The name of the station where the wagon must go.</param>
/// <param name="Value">What the wagon scores there.</param>
public sealed record Station(string Name, int X, int Y, string Destination, int Value)
{
    /// <summary>The length of a connection to another station, for display. It is rounded, so ask the position whether a move is legal.</summary>
    public double DistanceTo(Station other) => Math.Sqrt(SquaredDistanceTo(other ?? throw new ArgumentNullException(nameof(other))));

    /// <summary>The station as a line of a .trains file, such as "A 0,0 E 5".</summary>
    public override string ToString() => FormattableString.Invariant($"{Name} {X},{Y} {Destination} {Value}");

    internal long SquaredDistanceTo(Station other)
    {
        long dx = (long)X - other.X, dy = (long)Y - other.Y;
        return (dx * dx) + (dy * dy);
    }
}
