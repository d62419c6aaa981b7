using TrainEmpire.Model;
using TrainEmpire.Solving.Common.Geometry;

namespace TrainEmpire.Solving.Common.Heuristics;

/// <summary>The shortest paths in units so coarse that a whole tentative plan adds up in 32 bits.</summary>
internal sealed class CoarseDistances
{
    /// <summary>More than a full tank.</summary>
    public const int Far = 2 << FuelBits;

    private const int FuelBits = 14;

    private readonly int[] _distance;
    private readonly int _size;

    public CoarseDistances(Network network)
    {
        int shift = Length.ShiftToFit(network.MostFuel, FuelBits);
        (MostFuel, _size) = ((int)(network.MostFuel >> shift), network.Size);
        Fuel = Array.ConvertAll(network.Tracks, track => (int)(track.Fuel >> shift));
        _distance = new int[network.Trains * _size * _size];
        int next = 0;
        foreach (var track in network.Tracks)
        {
            foreach (long distance in track.Distances)
            {
                _distance[next++] = (int)Math.Min(distance >> shift, Far);
            }
        }
    }

    /// <summary>Each train's fuel at the start.</summary>
    public int[] Fuel { get; }

    public int MostFuel { get; }

    public int Distance(int train, int from, int to) => _distance[(((train * _size) + from) * _size) + to];

    public ReadOnlySpan<int> From(int train, int from) => _distance.AsSpan(((train * _size) + from) * _size, _size);
}
