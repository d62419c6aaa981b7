using TrainEmpire.Solving.BranchAndCut.Formulation;
using TrainEmpire.Solving.BranchAndCut.Linear;
using TrainEmpire.Solving.Common.Determinism;
using TrainEmpire.Solving.Common.Geometry;
using TrainEmpire.Solving.Common.Options;

namespace TrainEmpire.Solving.BranchAndCut.Cuts;

/// <summary>Adds to the relaxation the cuts that its solution breaks. Every cut holds for every plan, so at every node.</summary>
/// <param name="walks">A table for each train with few enough walks. The workers share the tables, which are costly to build.</param>
internal sealed class Separator(
    Network network, FlowModel model, Lazy<WalkTable[]> walks, LinearRelaxation relaxation, SolverOptions options, StepCounter steps)
{
    private const double LeastViolation = 0.05;
    private const int MostInPool = 2000;
    private const int CutsBeforePurge = 30;

    private readonly ReachSeparator _reach = new(network, model, steps);
    private readonly List<Constraint> _found = [];

    // Cuts that were costly to find. Forgetting the oldest caps the memory, and costs only time.
    private readonly Queue<Constraint> _pool = new();
    private readonly List<Constraint> _unshared = [];

    public long Cuts { get; private set; }

    /// <summary>The memory of all cuts ever added.</summary>
    public long Bytes { get; private set; }

    private WalkSeparator[] WalkSeparators => field ??= [.. walks.Value.Select(table => new WalkSeparator(table, model, steps))];

    /// <param name="triesWalks">Whether to look for walk cuts too. An integral solution seldom breaks one that the reach cuts miss.</param>
    /// <returns>Whether any cut was added.</returns>
    public bool Separate(bool triesWalks)
    {
        _found.Clear();
        foreach (var cut in _pool)
        {
            steps.TakeOperations(10 + (2 * cut.Terms.Length));
            if (cut.Violation(relaxation.Point) > LeastViolation)
            {
                _found.Add(cut);
            }
        }

        if (options.Uses(Techniques.ReachCuts))
        {
            _reach.Separate(relaxation.Point, LeastViolation, _found);
        }

        if (triesWalks)
        {
            _found.AddRange(WalkSeparators.Select(separator => separator.Separate(relaxation.Point)).OfType<Constraint>());
        }

        return Add(_found);
    }

    /// <summary>Adds a cut, and keeps it for the other nodes.</summary>
    /// <returns>Whether the relaxation had room for it.</returns>
    public bool AddAndKeep(Constraint cut)
    {
        AddToPool(cut);
        _unshared.RemoveRange(0, _unshared.Count == MostInPool ? 1 : 0);
        _unshared.Add(cut);
        return Add([cut]);
    }

    /// <summary>Puts the cuts that each of two separators has kept since their last exchange into the other's pool.</summary>
    public void Exchange(Separator other)
    {
        _unshared.ForEach(other.AddToPool);
        other._unshared.ForEach(AddToPool);
        _unshared.Clear();
        other._unshared.Clear();
    }

    private void AddToPool(Constraint cut)
    {
        _pool.Enqueue(cut);
        if (_pool.Count > (options.Uses(Techniques.CutPool) ? MostInPool : 0))
        {
            _pool.Dequeue();
        }
    }

    private bool Add(List<Constraint> cuts)
    {
        if (cuts.Count > 0 && relaxation.Cuts > CutsBeforePurge)
        {
            relaxation.DropSlackCuts();
        }

        long before = Cuts;
        foreach (var cut in cuts.Take(LinearRelaxation.MostCuts - relaxation.Cuts))
        {
            relaxation.Add(cut);
            (Cuts, Bytes) = (Cuts + 1, Bytes + cut.Bytes);
        }

        return Cuts > before;
    }
}
