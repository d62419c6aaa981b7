namespace TrainEmpire.Solving.Common.Determinism;

/// <summary>
/// For inner loops whose comparisons the processor cannot predict: in a loop, the JIT turns those of <see cref="Math"/> into
/// branches. The difference of the two numbers must fit an int.
/// </summary>
internal static class Branchless
{
    public static int Min(int a, int b) => b + Negative(a - b);

    public static int Max(int a, int b) => a - Negative(a - b);

    /// <summary>1 if the condition holds, else 0. The JIT compiles this conditional without a branch.</summary>
    public static int Count(bool condition) => condition ? 1 : 0;

    private static int Negative(int number) => number & (number >> 31);
}
