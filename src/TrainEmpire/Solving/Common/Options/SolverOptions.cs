namespace TrainEmpire.Solving.Common.Options;

/// <summary>The thresholds at which the solver turns to its costlier techniques. No score depends on them, only the steps that it takes.</summary>
/// <param name="Techniques">The techniques that may be used at all.</param>
/// <param name="FirstEffort">The steps that the search gives each set of wagons in its first pass.</param>
/// <param name="PercentBeforeDual">How long a set is searched before it gets a dual solution, in percent of what one costs.</param>
/// <param name="SearchPerDual">After that, how many steps go into searching for each one that goes into dual solutions.</param>
/// <param name="StepsBeforeCapacityTables">The count of steps from which each new dual solution gets a capacity table.</param>
/// <param name="FirstAnnealingShare">The steps of annealing after an undecided set, as a share of the set's own, in the first pass.</param>
/// <param name="LastAnnealingShare">What that share may rise to. It doubles with each pass, because a large set that stays undecided seldom yields.</param>
/// <param name="StepsBeforePatterns">The count of steps from which the search learns patterns.</param>
/// <param name="CostlyFailure">The steps that a failed state must have cost for a pattern to be learnt from it.</param>
/// <param name="StepsAlone">How long the search works alone, before the first round.</param>
/// <param name="LeastSearchPerCut">After that, the least steps that the search gets for each one of branch and cut.</param>
/// <param name="TableBytes">The most memory for the search's transposition table.</param>
/// <param name="NodeBytes">The most memory for the open nodes of branch and cut.</param>
internal sealed record SolverOptions(
    Techniques Techniques,
    long FirstEffort,
    int PercentBeforeDual,
    int SearchPerDual,
    long StepsBeforeCapacityTables,
    double FirstAnnealingShare,
    double LastAnnealingShare,
    long StepsBeforePatterns,
    long CostlyFailure,
    long StepsAlone,
    double LeastSearchPerCut,
    int TableBytes,
    int NodeBytes)
{
    /// <summary>The steps that each worker gets in the shortest rounds.</summary>
    public long ShortestRound { get; init; } = 1 << 18;

    /// <summary>What lengths are rounded down to a multiple of. Tests raise it, so that many plans fit only by rounding.</summary>
    public long RoundingUnit { get; init; } = 1;

    /// <summary>A technique comes in once the search has spent about as many steps as the technique costs, so it at most doubles the work.</summary>
    public static SolverOptions For(Scenario scenario)
    {
        long size = scenario.Stations.Count;
        bool isSmall = scenario.IsInsideContestLimits;
        return new SolverOptions(
            Techniques.All,
            FirstEffort: 600 * size * size * size,
            PercentBeforeDual: isSmall ? 1 : 25,
            SearchPerDual: isSmall ? 3 : 2,
            StepsBeforeCapacityTables: (isSmall ? 50 : 500) * size * size * scenario.Routes.Count,
            FirstAnnealingShare: isSmall ? 1.0 / 32 : 1,
            LastAnnealingShare: isSmall ? 1.0 / 32 : 2,
            StepsBeforePatterns: 2_000_000,
            CostlyFailure: isSmall ? 6000 : 20_000,
            StepsAlone: 4_000_000,
            LeastSearchPerCut: isSmall ? 6 : 1.0 / 7,
            TableBytes: (isSmall ? 20 : 64) << 20,
            NodeBytes: (isSmall ? 16 : 64) << 20);
    }

    public bool Uses(Techniques technique) => (Techniques & technique) != 0;

    public SolverOptions Without(Techniques techniques) => this with { Techniques = Techniques & ~techniques };
}
