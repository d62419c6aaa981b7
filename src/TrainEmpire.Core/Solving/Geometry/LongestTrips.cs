namespace TrainEmpire.Core.Solving;

/// <summary>
/// For each station and amount of fuel, a bound on the longest trip that fits. What is left over can never be burnt,
/// so dropping it loses no plan, and it sharpens every bound that counts fuel as work still to be done.
/// </summary>
internal sealed class LongestTrips
{
    private static readonly int LevelBits = Tune.Buckets;

    private readonly int _shift;
    private readonly long[] _longest;

    public LongestTrips(Track track, int size, long tank, StepCounter steps)
    {
        _shift = Length.ShiftToFit(tank, LevelBits);
        _longest = new long[size << LevelBits];
        for (int level = 0; level <= tank >> _shift; level++)
        {
            steps.Take(track.Stations.Length * track.Stations.Length / 2);
            long fuel = ((level + 1L) << _shift) - 1;
            foreach (int from in track.Stations)
            {
                long longest = 0;
                foreach (int to in track.Stations)
                {
                    // After a run shorter than a level, the level that is left is this one, which is not known yet.
                    long run = track.Distance(from, to);
                    if (run > 0 && run <= fuel)
                    {
                        longest = Math.Max(longest, run >> _shift == 0 ? fuel : run + Usable(to, fuel - run));
                    }
                }

                _longest[(from << LevelBits) + level] = longest;
            }
        }
    }

    public long Usable(int at, long fuel) => Math.Min(fuel, _longest[(at << LevelBits) + (int)(fuel >> _shift)]);
}
