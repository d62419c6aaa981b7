using TrainEmpire.Model;
using TrainEmpire.Solving.Common.Determinism;

namespace TrainEmpire.Solving.Common.Geometry;

/// <summary>
/// Finds the paths that are truly shortest, by Dijkstra's algorithm towards each station. Two paths whose rounded lengths are too
/// close to tell apart are compared exactly, and of two equal paths the one with fewer connections wins.
/// </summary>
/// <param name="roundingUnit">An arc's true length exceeds its rounded one by less than this.</param>
internal sealed class ShortestPaths(Scenario scenario, long roundingUnit, StepCounter steps)
{
    private readonly RootSum _difference = new(steps.Take);
    private readonly long[] _length = new long[scenario.Stations.Count * scenario.Stations.Count];
    private readonly BitSet[] _neighbours = new BitSet[scenario.Stations.Count];

    // For each station, the best path yet from there to the target.
    private readonly Label[] _labels = new Label[scenario.Stations.Count];

    public int Size => _labels.Length;

    /// <summary>The rounded length of each path and its first stop, by start and then by end. Arcs count in both directions.</summary>
    public (long[] Distance, byte[] Next) Find(Arc[] arcs, long fuel)
    {
        Array.Clear(_neighbours, 0, Size);
        foreach (var (from, to, length) in arcs)
        {
            _length[(from * Size) + to] = _length[(to * Size) + from] = length;
            (_neighbours[from], _neighbours[to]) = (_neighbours[from].With(to), _neighbours[to].With(from));
        }

        var (distance, next) = (new long[Size * Size], new byte[Size * Size]);
        for (int target = 0; target < Size; target++)
        {
            GrowTree(target, fuel);
            for (int from = 0; from < Size; from++)
            {
                (distance[(from * Size) + target], next[(from * Size) + target]) = (_labels[from].Length, (byte)_labels[from].Next);
            }
        }

        return (distance, next);
    }

    private void GrowTree(int target, long fuel)
    {
        _labels.AsSpan().Fill(new Label(0, 0, Length.Unreachable, 0));
        _labels[target] = new Label(target, target, 0, 0);
        for (BitSet open = default(BitSet).With(target), settled = default; !open.IsEmpty;)
        {
            int nearest = open.First;
            foreach (int station in open.Without(nearest))
            {
                nearest = IsShorter(_labels[station], _labels[nearest]) ? station : nearest;
            }

            (open, settled) = (open.Without(nearest), settled.With(nearest));
            var onward = _labels[nearest];
            foreach (int from in _neighbours[nearest].Without(settled))
            {
                var label = new Label(from, nearest, _length[(from * Size) + nearest] + onward.Length, onward.Connections + 1);
                if (label.Length <= fuel && IsShorter(label, _labels[from]))
                {
                    (_labels[from], open) = (label, open.With(from));
                }
            }
        }
    }

    private bool IsShorter(in Label one, in Label other)
    {
        if (Math.Abs(one.Length - other.Length) >= Math.Max(one.Connections, other.Connections) * roundingUnit)
        {
            return one.Length < other.Length;
        }

        _difference.Clear();
        AddUp(one, 1);
        AddUp(other, -1);
        return _difference.Sign() is var sign and not 0 ? sign < 0 : one.Connections < other.Connections;
    }

    /// <summary>A label leads only to stations that are settled, so the rest of its path no longer changes.</summary>
    private void AddUp(Label label, int sign)
    {
        for (int left = label.Connections; left > 0; left--, label = _labels[label.Next])
        {
            // An arc of no length is free, whether its stations share a spot or its train burns no fuel.
            _difference.Add(sign, _length[(label.From * Size) + label.Next] == 0 ? 0 : scenario.SquaredDistance(label.From, label.Next));
        }
    }

    /// <summary>A path: its first connection, its rounded length, and how many connections it has.</summary>
    private readonly record struct Label(int From, int Next, long Length, int Connections);
}
