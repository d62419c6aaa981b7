namespace TrainEmpire.Solving.Common.Options;

/// <summary>When the solver turns to its costlier means. No score depends on these, only the steps that it takes.</summary>
/// <param name="Techniques">The means that it may use at all.</param>
/// <param name="FirstEffort">The steps that a set of wagons gets in the first round. The pass before it gets a share of that.</param>
/// <param name="PercentBeforeDual">How long a set is searched before it gets a dual solution, in percent of what one costs.</param>
/// <param name="SearchPerDual">After that, how many steps go into searching for each one that goes into dual solutions.</param>
/// <param name="StepsBeforeCapacityTables">When dual solutions begin to come with each train's best trips.</param>
/// <param name="SearchPerHeuristic">How many steps go into searching for each one that goes into annealing.</param>
/// <param name="StepsBeforeCuts">How long the search works alone.</param>
/// <param name="CutsPerSearch">After that, how many steps branch and cut takes for each one of the search.</param>
/// <param name="TableBytes">The most memory for the search's transposition table.</param>
/// <param name="NodeBytes">The most memory for the open nodes of branch and cut.</param>
internal sealed record SolverOptions(
    Techniques Techniques,
    long FirstEffort,
    int PercentBeforeDual,
    int SearchPerDual,
    long StepsBeforeCapacityTables,
    int SearchPerHeuristic,
    long StepsBeforeCuts,
    int CutsPerSearch,
    int TableBytes,
    int NodeBytes)
{
    /// <summary>Each means comes in when the search has cost about as much as that means does.</summary>
    public static SolverOptions For(Scenario scenario)
    {
        long size = scenario.Stations.Count;
        bool isSmall = scenario.IsInsideContestLimits;
        return new SolverOptions(
            Techniques.All,
            FirstEffort: 600 * size * size * size,
            PercentBeforeDual: isSmall ? 4 : 25,
            SearchPerDual: isSmall ? 3 : 2,
            StepsBeforeCapacityTables: (isSmall ? 50 : 500) * size * size * scenario.Routes.Count,
            SearchPerHeuristic: isSmall ? 8 : 2,
            StepsBeforeCuts: 4_000_000,
            CutsPerSearch: isSmall ? 1 : 3,
            TableBytes: (isSmall ? 20 : 64) << 20,
            NodeBytes: (isSmall ? 16 : 64) << 20);
    }

    /// <summary>What lengths are rounded down to a multiple of. Tests raise it, so that many plans fit only by rounding.</summary>
    public long RoundingUnit { get; init; } = 1;

    public bool Uses(Techniques technique) => (Techniques & technique) != 0;

    public SolverOptions Without(Techniques techniques) => this with { Techniques = Techniques & ~techniques };
}
