using System.Diagnostics;
using TrainEmpire.Model;
using TrainEmpire.Solving.BranchAndCut.Formulation;
using TrainEmpire.Solving.Common.Determinism;
using TrainEmpire.Solving.Common.Geometry;

namespace TrainEmpire.Solving.BranchAndCut.Ordering;

/// <summary>
/// A fixed set of rides, partly put in order. A train commits to its next ride, runs there, and waits until the wagon has come.
/// A ride is identified by its index in the list. Every change is written to the trail.
/// </summary>
internal sealed class Timetable
{
    public const int None = -1;

    private readonly Network _network;
    private readonly Trail _trail;
    private readonly StepCounter _steps;
    private readonly EmptyRuns[] _emptyRuns;
    private readonly List<int>[] _ridesOf;
    private readonly long[] _nextRide;
    private readonly long[] _at;
    private readonly long[] _waitingFor;
    private readonly long[] _ridesLeft;
    private readonly long[] _playedCount = [0];
    private readonly int[] _played = new int[Limits.Stations * Limits.Stations];
    private Ride[] _rides = [];

    public Timetable(Network network, Trail trail, StepCounter steps)
    {
        (_network, _trail, _steps) = (network, trail, steps);
        _emptyRuns = [.. network.Tracks.Select(track => new EmptyRuns(network, track, trail, steps))];
        _ridesOf = [.. network.Tracks.Select(_ => new List<int>())];
        (_nextRide, _ridesLeft) = (new long[network.Size], new long[network.Trains]);
        _at = [.. network.Tracks.Select(track => (long)track.Start)];
        _waitingFor = [.. network.Tracks.Select(_ => (long)None)];
        Spare = [.. network.Tracks.Select(track => track.Fuel)];
    }

    /// <summary>For each train, the fuel that its rides and its cheapest empty runs would leave.</summary>
    public long[] Spare { get; }

    /// <summary>A bit for each ride that has been played.</summary>
    public long[] PlayedBits { get; } = new long[Limits.Stations * Limits.Stations / 64];

    public bool IsComplete => _playedCount[0] == _rides.Length;

    public Haul[] Plan => [.. _played.Take((int)_playedCount[0]).Select(ride => _rides[ride].AsHaul)];

    public bool HasRidesLeft(int train) => _ridesLeft[train] > 0;

    /// <summary>Where the train stands, or will after the ride that it waits for, and which ride that is: 16 bits.</summary>
    public long StandingOf(int train) => (_at[train] << 11) | (_waitingFor[train] + 1);

    /// <summary>The train that must move the wagon for which this one waits, or none.</summary>
    public int HeldUpBy(int train) => _waitingFor[train] == None ? None : _rides[_nextRide[_rides[_waitingFor[train]].Wagon]].Run.Train;

    /// <summary>Starts afresh. A train that lacks the fuel for its rides ends up with less than none to spare.</summary>
    public void Load(Ride[] rides)
    {
        _trail.UndoTo(0);
        Array.ForEach(_ridesOf, own => own.Clear());
        _rides = rides;
        _steps.Take(100 + (20 * rides.Length));
        for (int ride = rides.Length - 1; ride >= 0; ride--)
        {
            var (train, from, to, length, _, _) = rides[ride].Run;
            _trail.Set(_nextRide, rides[ride].Wagon, ride);
            _trail.Add(_ridesLeft, train, 1);
            _ridesOf[train].Insert(0, ride);
            if (Spare[train] >= 0)
            {
                _emptyRuns[train].Target(from);
                _trail.Add(Spare, train, -length - _emptyRuns[train].CostFrom(to));
                _emptyRuns[train].SendFrom(Spare[train] >= 0 ? to : from);
            }
        }
    }

    /// <summary>Lists the rides that a train which is not waiting has the fuel to do next.</summary>
    public void AddChoices(int train, List<Choice> choices)
    {
        int at = (int)_at[train], lastWagon = None;
        _emptyRuns[train].Target(at);
        _steps.Take(10 + (2 * _ridesOf[train].Count));
        foreach (int ride in _ridesOf[train])
        {
            var (wagon, run, _) = _rides[ride];
            if (wagon != lastWagon && ride >= _nextRide[wagon])
            {
                lastWagon = wagon;
                long distance = _network.Tracks[train].Distance(at, run.From), regret = distance + _emptyRuns[train].CostFrom(run.From);
                if (regret <= Spare[train])
                {
                    choices.Add(new Choice(ride, regret, MustWait: ride > _nextRide[wagon], distance));
                }
            }
        }
    }

    public void Commit(Choice choice)
    {
        var (wagon, (train, from, to, _, _, _), _) = _rides[choice.Ride];
        if (_at[train] != from)
        {
            // The empty run just made is one that the flow no longer needs to hold.
            _emptyRuns[train].Target((int)_at[train]);
            _emptyRuns[train].SendFrom(from);
            _trail.Add(Spare, train, -choice.Regret);
        }

        Debug.Assert(Spare[train] >= 0 && _waitingFor[train] == None, "A train commits to one ride at a time, with fuel that it has.");
        _trail.Set(_at, train, to);
        _trail.Set(_waitingFor, train, choice.Ride);
        for (int ride = choice.Ride; ride == _nextRide[wagon] && IsWaitedFor(ride, wagon); ride++)
        {
            _played[_playedCount[0]] = ride;
            _trail.Add(_playedCount, 0, 1);
            _trail.Add(PlayedBits, ride / 64, 1L << (ride % 64));
            _trail.Add(_nextRide, wagon, 1);
            _trail.Add(_ridesLeft, _rides[ride].Run.Train, -1);
            _trail.Set(_waitingFor, _rides[ride].Run.Train, None);
            _steps.Take(15);
        }
    }

    /// <summary>
    /// Whether the train could get to each of its rides even if it kept every station that it has been to, and each
    /// empty run had all of its spare fuel to itself.
    /// </summary>
    public bool CanReachItsRides(int train)
    {
        for (BitSet reached = default, grown = reached.With((int)_at[train]); grown != reached;)
        {
            reached = grown = _emptyRuns[train].Follow(grown);
            int stuckWagon = None;
            _steps.TakeOperations(10 + (8 * _ridesOf[train].Count));
            foreach (int ride in _ridesOf[train])
            {
                var (wagon, run, _) = _rides[ride];
                if (wagon != stuckWagon && ride >= _nextRide[wagon] && ride != _waitingFor[train])
                {
                    (grown, stuckWagon) = grown.Contains(run.From) ? (grown.With(run.To), stuckWagon) : (grown, wagon);
                }
            }

            if (stuckWagon == None)
            {
                return true;
            }

            grown = grown == reached ? _emptyRuns[train].Detour(reached, Spare[train]) : grown;
        }

        return false;
    }

    private bool IsWaitedFor(int ride, int wagon) =>
        ride < _rides.Length && _rides[ride].Wagon == wagon && _waitingFor[_rides[ride].Run.Train] == ride;
}

/// <summary>A ride that a train could do next.</summary>
/// <param name="Regret">The spare fuel that the empty run to it takes.</param>
/// <param name="Distance">The length of that run.</param>
internal readonly record struct Choice(int Ride, long Regret, bool MustWait, long Distance);
