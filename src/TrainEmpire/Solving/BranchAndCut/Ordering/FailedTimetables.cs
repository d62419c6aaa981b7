using TrainEmpire.Model;
using TrainEmpire.Solving.BranchAndCut.Formulation;
using TrainEmpire.Solving.Common;
using TrainEmpire.Solving.Common.Determinism;

namespace TrainEmpire.Solving.BranchAndCut.Ordering;

/// <summary>
/// A transposition table for timetables that cannot be completed. It keeps only the trains that a failure rests on,
/// so an entry holds whatever the other trains have done.
/// </summary>
internal sealed class FailedTimetables(Timetable timetable, Ride[] rides, StepCounter steps)
{
    private const int TableBytes = 8 << 20;
    private const int StandingWords = 3;

    private readonly long[] _key = new long[StandingWords + ((rides.Length + 63) / 64)];
    private readonly long[] _spare = new long[timetable.Spare.Length];
    private readonly List<(BitSet Trains, long[] Rides)> _conflicts = [];
    private TranspositionTable? _table;

    public void Add(BitSet trains)
    {
        int known = _conflicts.FindIndex(conflict => conflict.Trains == trains);
        if (known < 0)
        {
            long[] bits = new long[_key.Length - StandingWords];
            for (int ride = 0; ride < rides.Length; ride++)
            {
                bits[ride / 64] |= trains.Contains(rides[ride].Run.Train) ? 1L << (ride % 64) : 0;
            }

            steps.Take(_table is null ? 1000 : rides.Length);
            known = _conflicts.Count;
            _conflicts.Add((trains, bits));
        }

        Project(trains, _conflicts[known].Rides);
        (_table ??= new TranspositionTable(_key.Length, _spare.Length, TableBytes, steps)).Add(_key, _spare);
    }

    /// <returns>Some trains, this one among them, that have failed from where they stand; or none.</returns>
    public BitSet Find(int train)
    {
        foreach (var (trains, bits) in _conflicts)
        {
            if (trains.Contains(train))
            {
                Project(trains, bits);
                if (_table!.Contains(_key, _spare))
                {
                    return trains;
                }
            }
        }

        return default;
    }

    private void Project(BitSet trains, long[] bits)
    {
        (_key[0], _key[1], _key[2]) = (0, 0, trains.Bits);
        Array.Clear(_spare, 0, _spare.Length);
        foreach (int train in trains)
        {
            _key[train / 4] |= timetable.StandingOf(train) << (16 * (train % 4));
            _spare[train] = timetable.Spare[train];
        }

        for (int word = 0; word < bits.Length; word++)
        {
            _key[StandingWords + word] = timetable.PlayedBits[word] & bits[word];
        }

        steps.Take(25);
    }
}
