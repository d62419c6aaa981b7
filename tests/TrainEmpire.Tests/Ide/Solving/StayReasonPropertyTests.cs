using TrainEmpire.Ide.Solving;

namespace TrainEmpire.Tests.Ide.Solving;

public class StayReasonPropertyTests
{
    /// <summary>Its fuel is past the contest's limit, so that a search limit applies.</summary>
    private static readonly RandomScenarios PastTheContest = new(Stations: 5, Routes: 2, Fuel: 24, Width: 12, Height: 12, Connections: 5);

    [Fact]
    public void Each_reason_is_the_one_that_the_exhaustive_solver_gives()
    {
        HashSet<Type> seen = [];
        new RandomScenarios(Stations: 5, Routes: 3, Fuel: 6, Width: 3, Height: 3, Connections: 4).Cases.Holds(300, scenario =>
        {
            var (solution, exhaustive) = (Solver.Solve(scenario), new ExhaustiveSolver(scenario));
            var end = solution.Plan.Aggregate(scenario.Start, (position, move) => position.Play(move));

            var reasons = StayReasons.Find(scenario, solution, Solver.DefaultSearchLimit);

            Assert.Equal(Enumerable.Range(0, scenario.Stations.Count).Where(wagon => !end.IsDelivered(wagon)), reasons.Keys);
            Assert.Equal(reasons.Keys.Select(wagon => TrueReason(scenario, exhaustive, wagon)), reasons.Values);
            seen.UnionWith(reasons.Values.Select(reason => reason.GetType()));
        });

        Assert.Equal(["Deliverable", "NoFuel", "NoRoute", "Worthless"], seen.Select(type => type.Name).Order());
    }

    [Theory]
    [InlineData(1)]
    [InlineData(300)]
    public void A_search_that_is_cut_short_claims_nothing_false(long searchLimit)
    {
        int unsettled = 0;
        PastTheContest.Cases.Holds(150, scenario =>
        {
            var exhaustive = new ExhaustiveSolver(scenario);
            foreach (var (wagon, reason) in StayReasons.Find(scenario, Solver.Solve(scenario, searchLimit), searchLimit))
            {
                var truth = TrueReason(scenario, exhaustive, wagon);
                unsettled += reason == truth ? 0 : 1;
                Assert.True(reason == truth || reason switch
                {
                    StayReason.Deliverable(var score, var bound) => score <= exhaustive.ScoreWith(wagon) && exhaustive.ScoreWith(wagon) <= bound,
                    StayReason.Worthless => scenario.Stations[wagon].Value == 0,
                    _ => reason is StayReason.Unknown && truth is not StayReason.NoRoute,
                });
            }
        });

        Assert.NotEqual(0, unsettled);
    }

    private static StayReason TrueReason(Scenario scenario, ExhaustiveSolver exhaustive, int wagon) =>
        !IsJoined(scenario, scenario.Stations[wagon]) ? new StayReason.NoRoute()
        : exhaustive.ScoreWith(wagon) is not { } score ? new StayReason.NoFuel()
        : scenario.Stations[wagon].Value == 0 ? new StayReason.Worthless()
        : new StayReason.Deliverable(score, score);

    private static bool IsJoined(Scenario scenario, Station station)
    {
        HashSet<string> reached = [station.Name];
        foreach (var link in scenario.Stations.SelectMany(_ => scenario.Routes.SelectMany(route => route.Connections)))
        {
            reached.UnionWith(reached.Contains(link.From) || reached.Contains(link.To) ? [link.From, link.To] : []);
        }

        return reached.Contains(station.Destination);
    }
}
