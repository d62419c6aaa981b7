using TrainEmpire.Model;

namespace TrainEmpire.Solving.Common.Determinism;

/// <summary>Pseudo-random numbers that are the same on every run and every runtime, which System.Random does not promise.</summary>
internal sealed class SeededRandom
{
    private ulong _state = 1;

    /// <summary>A number from 0 to <paramref name="count"/> − 1.</summary>
    public int Next(int count)
    {
        _state = (_state * 6364136223846793005) + 1442695040888963407;
        return (int)(((_state >> 32) * (ulong)count) >> 32);
    }

    /// <summary>Takes any one member out of a set.</summary>
    public int Take(ref BitSet set)
    {
        var rest = set;
        for (int skip = Next(set.Count); skip > 0; skip--)
        {
            rest = rest.Without(rest.First);
        }

        set = set.Without(rest.First);
        return rest.First;
    }
}
