namespace TrainEmpire.Solving.BranchAndCut.Linear;

internal readonly record struct Term(int Column, int Coefficient);

/// <summary>
/// A row of an integer program, held exactly: its terms add up to something between its bounds. It always has both,
/// since an open side can be closed by the columns' own bounds.
/// </summary>
internal sealed class Constraint
{
    public Constraint(Term[] terms, long lower, long upper, int[] columnUpper)
    {
        long least = 0, most = 0, largest = 1;
        foreach (var (column, coefficient) in terms)
        {
            least += Math.Min(0L, coefficient) * columnUpper[column];
            most += Math.Max(0L, coefficient) * columnUpper[column];
            largest = Math.Max(largest, Math.Abs(coefficient));
            Magnitude += Math.Abs(coefficient);
        }

        (Terms, Lower, Upper) = (terms, Math.Max(lower, least), Math.Min(upper, most));
        Magnitude += most - least;
        for (Scale = 1; largest > 1; largest >>= 1)
        {
            Scale /= 2;
        }
    }

    public Term[] Terms { get; }

    public long Lower { get; }

    public long Upper { get; }

    /// <summary>The power of two that brings the largest coefficient near 1.</summary>
    public double Scale { get; }

    /// <summary>No coefficient or sum of terms is larger than this.</summary>
    public long Magnitude { get; }

    public int Bytes => 80 + (8 * Terms.Length);

    /// <summary>How far a point lies outside the bounds, in scaled units; negative if it lies inside.</summary>
    public double Violation(double[] point)
    {
        double sum = 0;
        foreach (var (column, coefficient) in Terms)
        {
            sum += coefficient * point[column];
        }

        return Math.Max(Lower - sum, sum - Upper) * Scale;
    }
}
