using System.Numerics;

namespace TrainEmpire.Tests.Support;

/// <summary>Tries every move in every state, breadth first. It is for a few stations, and shares no code with the solver.</summary>
internal sealed class ExhaustiveSolver
{
    /// <summary>The binary places of fuel. They tell apart all the trips in the tests, near ties included.</summary>
    private const int Places = 94;

    /// <summary>Equal sums of roots differ by their roundings.</summary>
    private const int Tolerance = 256;

    private readonly Scenario _scenario;
    private readonly int _wagons;
    private readonly int[] _homes;
    private readonly ILookup<int, (int To, Int128 Length)>[] _connections;
    private readonly Dictionary<long, List<Int128[]>> _seen = [];
    private readonly Queue<State> _open = [];
    private readonly Dictionary<uint, int> _fewestMoves = [];

    /// <param name="played">The moves that lead to the position to solve.</param>
    public ExhaustiveSolver(Scenario scenario, params IEnumerable<Move> played)
    {
        (_scenario, _wagons) = (scenario, scenario.Stations.Count);
        _homes = [.. Enumerable.Range(0, _wagons).Select(scenario.DestinationOf)];
        _connections = [.. scenario.Routes.Select((_, train) => scenario.ConnectionsOf(train)
            .SelectMany(link => new[] { link, (From: link.To, To: link.From) })
            .ToLookup(link => link.From, link => (link.To, Distance(link.From, link.To))))];
        Reach(StateAfter(played));

        // Once every wagon is home, every other set is deliverable too.
        while (!_fewestMoves.ContainsKey((1u << _wagons) - 1) && _open.TryDequeue(out var state))
        {
            _fewestMoves.TryAdd(AtHome(state.Places), state.Moves);
            Expand(state);
        }
    }

    public int Score => _fewestMoves.Keys.Max(ValueOf);

    /// <summary>The length of the shortest plan that earns <see cref="Score"/>.</summary>
    public int FewestMoves => _fewestMoves.GroupBy(pair => ValueOf(pair.Key)).MaxBy(sets => sets.Key).Min(pair => pair.Value);

    /// <summary>Whether some plan delivers all these wagons, one bit each.</summary>
    public bool CanDeliver(uint wagons) => _fewestMoves.Keys.Any(set => (set & wagons) == wagons);

    /// <summary>The best score of the plans that deliver a wagon, or null if none does.</summary>
    public int? ScoreWith(int wagon) => _fewestMoves.Keys.Where(set => (set >> wagon & 1) == 1).Max(set => (int?)ValueOf(set));

    private static int PlaceOf(long places, int item) => (int)(places >> (4 * item)) & 15;

    private static long Moved(long places, int item, int to) => (places & ~(15L << (4 * item))) | ((long)to << (4 * item));

    private static bool HasNoLess(Int128[] earlier, Int128[] now)
    {
        int train = 0;
        while (train < now.Length && earlier[train] >= now[train] - Tolerance)
        {
            train++;
        }

        return train == now.Length;
    }

    private Int128 Distance(int from, int to) => (Int128)Replayer.Distance(_scenario.Stations[from], _scenario.Stations[to], BigInteger.One << Places);

    private int ValueOf(uint set) => _scenario.Stations.Where((_, wagon) => (set >> wagon & 1) == 1).Sum(station => station.Value);

    private uint AtHome(long places)
    {
        uint set = 0;
        for (int wagon = 0; wagon < _wagons; wagon++)
        {
            set |= PlaceOf(places, wagon) == _homes[wagon] ? 1u << wagon : 0;
        }

        return set;
    }

    private State StateAfter(IEnumerable<Move> played)
    {
        int[] at = [.. Enumerable.Range(0, _wagons), .. _scenario.Routes.Select((_, train) => _scenario.StartOf(train))];
        Int128[] fuel = [.. _scenario.Routes.Select(_ => (Int128)_scenario.Fuel << Places)];
        foreach (var (train, from, to, wagon) in played)
        {
            fuel[train - 1] -= Distance(_scenario.IndexOf(from), at[_wagons + train - 1] = _scenario.IndexOf(to));
            if (wagon is not null)
            {
                at[_scenario.IndexOf(wagon)] = _scenario.IndexOf(to);
            }
        }

        return new State(at.Index().Sum(place => Moved(0, place.Index, place.Item)), fuel, 0);
    }

    private void Expand(State state)
    {
        for (int train = 0; train < _connections.Length; train++)
        {
            int from = PlaceOf(state.Places, _wagons + train);
            foreach (var (to, length) in _connections[train][from].Where(link => link.Length <= state.Fuel[train]))
            {
                var empty = new State(Moved(state.Places, _wagons + train, to), [.. state.Fuel], state.Moves + 1);
                empty.Fuel[train] -= length;
                Reach(empty);
                for (int wagon = 0; wagon < _wagons; wagon++)
                {
                    if (PlaceOf(state.Places, wagon) == from && from != _homes[wagon])
                    {
                        Reach(empty with { Places = Moved(empty.Places, wagon, to) });
                    }
                }
            }
        }
    }

    private void Reach(State state)
    {
        // The key is scrambled, because the default hash of a long folds its two halves onto each other.
        long key = state.Places * 0x2545F4914F6CDD1D;
        var fuels = _seen.TryGetValue(key, out var known) ? known : _seen[key] = [];
        foreach (var earlier in fuels)
        {
            if (HasNoLess(earlier, state.Fuel))
            {
                return;
            }
        }

        fuels.Add(state.Fuel);
        _open.Enqueue(state);
    }

    /// <param name="Places">The stations of the wagons and then of the trains, one hexadecimal digit each.</param>
    private readonly record struct State(long Places, Int128[] Fuel, int Moves);
}
