namespace TrainEmpire.Model;

/// <summary>
/// Lengths and fuel as integers with 30 binary places. Lengths are rounded down, so a trip that does not fit
/// when rounded does not fit at all. A trip that does fit is confirmed by the solver, with exact roots.
/// </summary>
internal static class Length
{
    public const int Places = 30;

    /// <summary>More than any fuel, and small enough that three of them add up without overflow.</summary>
    public const long Unreachable = 1L << 61;

    // The lengths that the contest's fuel allows. Checking a large file asks for them again and again.
    private static readonly long[] Short = [.. Enumerable.Range(0, 101).Select(square => WorkOutRoot(square))];

    public static long OfFuel(int fuel) => (long)fuel << Places;

    /// <summary>How many binary places a length must lose to fit into some bits.</summary>
    public static int ShiftToFit(long length, int bits)
    {
        int shift = 0;
        while (length >> shift >= 1 << bits)
        {
            shift++;
        }

        return shift;
    }

    public static long OfSquare(long square) => square < Short.Length ? Short[square] : WorkOutRoot(square);

    /// <summary>The square root of a number below 2^60, worked out one binary digit at a time.</summary>
    private static long WorkOutRoot(long square)
    {
        long root = 0, rest = 0;
        for (int shift = 58; shift >= -2 * Places; shift -= 2)
        {
            rest = (rest << 2) | (shift >= 0 ? (square >> shift) & 3 : 0);
            long trial = (root << 2) | 1;
            long digit = rest >= trial ? 1 : 0;
            rest -= trial * digit;
            root = (root << 1) | digit;
        }

        return root;
    }
}
