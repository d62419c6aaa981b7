namespace TrainEmpire.Solving.BranchAndCut.Linear;

/// <summary>A dense vector that can list where it is not zero, so that several loops can skip the rest.</summary>
internal sealed class WorkVector(int capacity)
{
    private readonly int[] _nonzeros = new int[capacity];
    private int _count;

    public double[] Values { get; } = new double[capacity];

    /// <summary>The indexes of the nonzero entries, as of the last <see cref="FindNonzeros"/>.</summary>
    public ReadOnlySpan<int> Nonzeros => _nonzeros.AsSpan(0, _count);

    /// <summary>The loop has no branch, because the processor could not predict which entries are zero.</summary>
    public void FindNonzeros(int length)
    {
        var values = Values.AsSpan(0, length);
        int[] nonzeros = _nonzeros;
        int count = 0;
        for (int i = 0; i < values.Length; i++)
        {
            nonzeros[count] = i;
            count += Math.Abs(values[i]) > EtaFile.Negligible ? 1 : 0;
        }

        _count = count;
    }
}
