namespace TrainEmpire.Model;

/// <summary>Where a wagon could get at best: over any connection that some train has the fuel to run. It takes no search.</summary>
internal static class WagonReach
{
    /// <summary>For each station, the stations to which a wagon might get from there.</summary>
    public static BitSet[] Of(Scenario scenario)
    {
        long fuel = Length.OfFuel(scenario.Fuel);
        BitSet[] reach = [.. Enumerable.Range(0, scenario.Stations.Count).Select(station => default(BitSet).With(station))];
        foreach (var arc in scenario.Routes.SelectMany((_, train) => Arc.WithinReach(scenario, train, scenario.StartOf(train), fuel)))
        {
            reach[arc.From] = reach[arc.From].With(arc.To);
        }

        for (int via = 0; via < reach.Length; via++)
        {
            for (int from = 0; from < reach.Length; from++)
            {
                reach[from] = reach[from].Contains(via) ? reach[from].With(reach[via]) : reach[from];
            }
        }

        return reach;
    }
}
