using TrainEmpire.Core.Model;

namespace TrainEmpire.Core.Solving;

/// <summary>When the solver turns to its costlier means. No score depends on these, only the steps that it takes.</summary>
/// <param name="FirstEffort">The steps that a set of wagons gets in the first round.</param>
/// <param name="SearchPerTariff">How many steps go into searching for each one that goes into tariffs.</param>
/// <param name="StepsBeforeTrips">When tariffs begin to come with <see cref="BestTrips"/>.</param>
/// <param name="SearchPerGuess">How many steps go into searching for each one that goes into annealing.</param>
/// <param name="AdaptsPlans">Whether to try fitting a set's wagons into the best plan before searching.</param>
/// <param name="TableBytes">The most memory for <see cref="DeadEnds"/>.</param>
internal sealed record Pace(
    long FirstEffort,
    int SearchPerTariff,
    long StepsBeforeTrips,
    int SearchPerGuess,
    bool AdaptsPlans,
    int TableBytes)
{
    /// <summary>Each means comes in when the search has cost about as much as that means does.</summary>
    public static Pace For(Scenario scenario)
    {
        long size = scenario.Stations.Count, effort = 600 * size * size * size, beforeTrips = 500 * size * size * scenario.Routes.Count;
        return scenario.IsInsideContestLimits
            ? new Pace(effort, SearchPerTariff: 4, beforeTrips, SearchPerGuess: 8, AdaptsPlans: false, TableBytes: 20 << 20)
            : new Pace(effort, SearchPerTariff: 2, beforeTrips, SearchPerGuess: 2, AdaptsPlans: true, TableBytes: 64 << 20);
    }
}
