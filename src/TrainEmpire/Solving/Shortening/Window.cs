using TrainEmpire.Model;
using TrainEmpire.Solving.Common.Geometry;

namespace TrainEmpire.Solving.Shortening;

/// <summary>A stretch of a plan as a puzzle of its own. Any moves that solve it can stand in for the stretch.</summary>
internal sealed class Window
{
    public const int Anywhere = -1;

    /// <summary>The moves of a plan from one index up to another.</summary>
    public Window(Network network, List<IndexedMove> plan, int start, int end)
    {
        (WagonAt, WagonTarget) = ([.. network.Origin], [.. network.Origin]);
        TrainAt = Array.ConvertAll(network.Tracks, track => track.Start);
        TrainTarget = Array.ConvertAll(network.Tracks, _ => Anywhere);
        Fuel = Array.ConvertAll(network.Tracks, track => track.Fuel);
        for (int i = 0; i < plan.Count; i++)
        {
            var (train, from, to, load) = plan[i];
            Fuel[train] -= i < start || i >= end ? network.LengthOf(from, to) : 0;
            TrainAt[train] = i < start ? to : TrainAt[train];
            TrainTarget[train] = i >= end && TrainTarget[train] == Anywhere ? from : TrainTarget[train];
            if (load is { } wagon && i < end)
            {
                (WagonAt[wagon], WagonTarget[wagon]) = (i < start ? to : WagonAt[wagon], to);
            }
        }
    }

    public int[] TrainAt { get; }

    /// <summary>Where each train's next move after the window begins, or <see cref="Anywhere"/> if it has none.</summary>
    public int[] TrainTarget { get; }

    /// <summary>What each train has to spare after all its moves outside the window.</summary>
    public long[] Fuel { get; }

    public int[] WagonAt { get; }

    public int[] WagonTarget { get; }

    /// <summary>The window of a whole plan that delivers some wagons.</summary>
    public static Window Delivering(Network network, BitSet wagons)
    {
        var window = new Window(network, [], 0, 0);
        foreach (int wagon in wagons)
        {
            window.WagonTarget[wagon] = network.Destination[wagon];
        }

        return window;
    }
}
