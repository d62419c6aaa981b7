namespace TrainEmpire.Core.Syntax;

/// <summary>The first line of each scenario of a file.</summary>
internal sealed class ScenarioStarts(Line[] lines)
{
    /// <summary>The index of what stands above the first scenario.</summary>
    public const int Preamble = -1;

    private readonly int[] _positions = Array.ConvertAll(lines, line => line.Start);

    public int Count => lines.Length;

    public Line this[int index] => lines[index];

    /// <summary>The index of the scenario that a position is in.</summary>
    public int IndexAt(int position)
    {
        int index = Array.BinarySearch(_positions, position);
        return index < 0 ? ~index - 1 : index;
    }
}
