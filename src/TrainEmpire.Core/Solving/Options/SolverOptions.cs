using TrainEmpire.Core.Model;

namespace TrainEmpire.Core.Solving.Options;

/// <summary>When the solver turns to its costlier means. No score depends on these, only the steps that it takes.</summary>
/// <param name="FirstEffort">The steps that a set of wagons gets in the first round.</param>
/// <param name="SearchPerDual">How many steps go into searching for each one that goes into dual solutions.</param>
/// <param name="StepsBeforeTrips">When dual solutions begin to come with each train's best trips.</param>
/// <param name="SearchPerHeuristic">How many steps go into searching for each one that goes into annealing.</param>
/// <param name="AdaptsPlans">Whether to try fitting a set's wagons into the best plan before searching.</param>
/// <param name="TableBytes">The most memory for the transposition table.</param>
internal sealed record SolverOptions(
    long FirstEffort,
    int SearchPerDual,
    long StepsBeforeTrips,
    int SearchPerHeuristic,
    bool AdaptsPlans,
    int TableBytes)
{
    /// <summary>Each means comes in when the search has cost about as much as that means does.</summary>
    public static SolverOptions For(Scenario scenario)
    {
        long size = scenario.Stations.Count, effort = 600 * size * size * size, beforeTrips = 500 * size * size * scenario.Routes.Count;
        return scenario.IsInsideContestLimits
            ? new SolverOptions(effort, SearchPerDual: 4, beforeTrips, SearchPerHeuristic: 8, AdaptsPlans: false, TableBytes: 20 << 20)
            : new SolverOptions(effort, SearchPerDual: 2, beforeTrips, SearchPerHeuristic: 2, AdaptsPlans: true, TableBytes: 64 << 20);
    }
}
