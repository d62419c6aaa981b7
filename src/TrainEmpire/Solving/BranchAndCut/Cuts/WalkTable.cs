using System.Diagnostics;
using TrainEmpire.Model;
using TrainEmpire.Solving.BranchAndCut.Formulation;
using TrainEmpire.Solving.Common.Determinism;
using TrainEmpire.Solving.Common.Geometry;

namespace TrainEmpire.Solving.BranchAndCut.Cuts;

/// <summary>
/// How often a train can make each of its runs on one tank: a count for each run, for each walk from its start. A walk is left out if another
/// makes every run at least as often. Short runs multiply the walks and matter least, so they may go uncounted; they still cost fuel.
/// </summary>
internal sealed class WalkTable
{
    private const int BitsPerCount = 4;
    private const int MostRuns = 128 / BitsPerCount;
    private const int MostCount = (1 << BitsPerCount) - 1;

    /// <summary>The length of <see cref="Counts"/> is a multiple of this, so that it fills vectors of any width.</summary>
    private const int Padding = 16;

    private const int MostPartialWalks = 12_000;

    private WalkTable(Run[] runs, List<CountVector> walks)
    {
        (Runs, Walks) = (runs, (walks.Count + Padding - 1) / Padding * Padding);
        Counts = [.. runs.Select((_, run) => Enumerable.Range(0, Walks).Select(walk => walks[walk % walks.Count][run]).ToArray())];
    }

    /// <summary>The runs that are counted.</summary>
    public Run[] Runs { get; }

    public int Walks { get; }

    /// <summary>How often each walk makes each run, indexed by run and then by walk.</summary>
    public int[][] Counts { get; }

    /// <returns>The table, or null if the train has too many walks even when only its longest runs are counted.</returns>
    public static WalkTable? Of(Network network, Track track, Run[] runs, StepCounter steps)
    {
        // No run that is counted fits into the fuel more often than a count can hold.
        for (long shortest = (track.Fuel / (MostCount + 1)) + 1; shortest <= track.Fuel;)
        {
            Run[] counted = [.. runs.Where(run => run.Length >= shortest)];
            if (counted.Length == 0)
            {
                break;
            }

            var approach = DistancesOver(runs.Except(counted), network.Size, steps);
            if (counted.Length <= MostRuns && ListWalks(track, counted, approach, steps) is { } walks)
            {
                return new WalkTable(counted, walks);
            }

            shortest = counted.OrderBy(run => run.Length).ElementAt(counted.Length / 4).Length + 1;
        }

        return null;
    }

    /// <summary>The shortest paths over some runs, by Floyd and Warshall's algorithm.</summary>
    private static long[,] DistancesOver(IEnumerable<Run> runs, int size, StepCounter steps)
    {
        long[,] distance = new long[size, size];
        for (int cell = 0; cell < size * size; cell++)
        {
            distance[cell / size, cell % size] = cell % (size + 1) == 0 ? 0 : Length.Unreachable;
        }

        BitSet stations = default;
        foreach (var run in runs)
        {
            (distance[run.From, run.To], stations) = (run.Length, stations.With(run.From).With(run.To));
        }

        steps.Take((size * size) + (stations.Count * stations.Count * stations.Count));
        foreach (int via in stations)
        {
            foreach (int from in stations)
            {
                foreach (int to in stations)
                {
                    distance[from, to] = Math.Min(distance[from, to], distance[from, via] + distance[via, to]);
                }
            }
        }

        return distance;
    }

    /// <summary>
    /// Lengthens the walks by one counted run at a time. Of walks with equal counts and ends, only the one with most fuel is kept.
    /// </summary>
    private static List<CountVector>? ListWalks(Track track, Run[] runs, long[,] approach, StepCounter steps)
    {
        HashSet<CountVector> all = [];
        List<CountVector> finished = [];
        Dictionary<(CountVector Counts, int At), long> walks = new() { [(default, track.Start)] = track.Fuel };
        for (int listed = 0; walks.Count > 0;)
        {
            Dictionary<(CountVector Counts, int At), long> longer = [];
            foreach (var walk in walks)
            {
                int ways = 0;
                for (int run = 0; run < runs.Length; run++)
                {
                    if (walk.Value - approach[walk.Key.At, runs[run].From] - runs[run].Length is >= 0 and long fuel)
                    {
                        Debug.Assert(walk.Key.Counts[run] < MostCount, "A count never overflows into the next.");
                        var key = (walk.Key.Counts.OneMore(run), runs[run].To);
                        longer[key] = longer.TryGetValue(key, out long known) ? Math.Max(known, fuel) : fuel;
                        ways++;
                    }
                }

                steps.Take(10 + (runs.Length / 2) + (10 * ways));
                if (all.Add(walk.Key.Counts) && ways == 0)
                {
                    finished.Add(walk.Key.Counts);
                }

                if (listed + longer.Count > MostPartialWalks)
                {
                    return null;
                }
            }

            (walks, listed) = (longer, listed + longer.Count);
        }

        // A dictionary has no order that every runtime keeps, so the walks are sorted.
        int[] back = [.. runs.Select(run => Array.FindIndex(runs, other => other.From == run.To && other.To == run.From))];
        steps.Take(finished.Count * runs.Length * 6);
        return [.. finished.Where(counts => !IsPartOfAnother(counts)).OrderBy(counts => counts.High).ThenBy(counts => counts.Low)];

        bool IsPartOfAnother(CountVector counts) => Enumerable.Range(0, runs.Length).Any(run => counts[run] < MostCount
            && (all.Contains(counts.OneMore(run)) || (back[run] > run && counts[back[run]] < MostCount && all.Contains(counts.OneMore(run).OneMore(back[run])))));
    }

    private readonly record struct CountVector(ulong Low, ulong High)
    {
        private const int PerWord = MostRuns / 2;

        public int this[int run] => (int)((run < PerWord ? Low : High) >> (BitsPerCount * (run % PerWord))) & MostCount;

        public CountVector OneMore(int run) =>
            run < PerWord ? this with { Low = Low + (1UL << (BitsPerCount * run)) } : this with { High = High + (1UL << (BitsPerCount * (run - PerWord))) };

        public override int GetHashCode() => (int)((((Low * 0x9E3779B97F4A7C15) + High) * 0x9E3779B97F4A7C15) >> 32);
    }
}
