using TrainEmpire.Locking;

namespace TrainEmpire.Tests.Locking;

public class SavedResultsTests
{
    private static readonly SavedResults OfSample = LockFile.Read(LockText.Of(Example.Text)).Results;

    [Theory]
    [InlineData("5,2,3", "## A new name\n[Other]\n5 , 2 , 3 # and a comment")]
    [InlineData("A-B B-E", "A-B-E")]
    [InlineData("A-B B-E", "E-B B-A A-B")]
    [InlineData("A 0,0 E 5\nB 0,1 C 10", "B 0,1 C 10\nA 0,0 E 5")]
    public void An_entry_applies_to_the_same_stations_routes_and_fuel(string before, string after) =>
        Assert.Equal(20, OfSample.Find(Request(Example.Text.Replace(before, after))).Entry.Solution.Score);

    [Theory]
    [InlineData("5,2,3", "5,2,4")]
    [InlineData("E 1,2", "E 2,2")]
    [InlineData("E 1,2", "E 1,3")]
    [InlineData("B 2\n", "A 2\n")]
    [InlineData("B 2\n", "B 3\n")]
    [InlineData("A A-B", "B A-B")]
    [InlineData("B-E", "B-E A-E")]
    [InlineData("A A-B B-E\nD B-D B-C", "D B-D B-C\nA A-B B-E")]
    [InlineData("B-E\nD B-D", "B-E B-D\nD B-D")]
    public void A_scenario_that_has_changed_is_searched_with_no_warning_or_is_an_error_where_no_search_is_allowed(string before, string after)
    {
        var request = Request(Example.Text.Replace(before, after));

        Assert.Equal(default, OfSample.Find(request));
        Assert.Equal(
            "'Sample' has no saved result: it is new, or has changed since trains.lock.json was written; run 'train-empire lock'",
            OfSample.Require(request).Problem.Message);
    }

    [Fact]
    public void A_proven_entry_spares_any_search() => Assert.NotNull(OfSample.Find(Request(Example.Text, long.MaxValue)).Entry);

    [Fact]
    public void An_unproven_entry_spares_a_search_up_to_its_own_limit()
    {
        var saved = LockFile.Read(LockText.Of(Example.Large, searchLimit: 100)).Results;

        Assert.False(saved.Find(Request(Example.Large, 99)).Entry.Solution.IsProven);
        Assert.NotNull(saved.Require(Request(Example.Large, 100)).Entry);
        Assert.Equal(default, saved.Find(Request(Example.Large, 101)));
        Assert.EndsWith(
            "is unproven after 100 steps, and the search limit is 101; run 'train-empire lock --search-limit 101 --allow-unproven'",
            saved.Require(Request(Example.Large, 101) with { AllowsUnproven = true }).Problem.Message);
    }

    [Fact]
    public void An_edited_limit_is_noticed()
    {
        string text = LockText.Of(Example.Large, searchLimit: 100).Replace("\"searchLimit\": 100", "\"searchLimit\": 900");

        Assert.Contains("its digest does not match", LockFile.Read(text).Results.Find(Request(Example.Large, 900)).Problem.Message);
    }

    [Fact]
    public void A_forged_digest_cannot_raise_a_score()
    {
        var entry = LockText.Entries(Example.Text).Single();
        var forged = LockEntry.Of(entry.File, entry.Name, entry.Fingerprint, new Solution(32, 32, entry.Solution.Plan.ToValueList()), 1);

        Assert.Contains("its score is 32, but its plan earns 20", new SavedResults([forged]).Find(Request(Example.Text)).Problem.Message);
    }

    [Fact]
    public void A_valid_entry_does_not_hide_an_edit_to_that_of_an_equal_scenario()
    {
        var entry = LockText.Entries(Example.Text).Single();

        Assert.Equal("TRAIN122", new SavedResults([entry, entry with { Digest = "" }]).Find(Request(Example.Text)).Problem.Rule.Id);
    }

    [Fact]
    public void Of_several_entries_the_one_that_spares_the_most_is_taken()
    {
        var saved = new SavedResults([.. new long[] { 10, 100, 1 }.SelectMany(limit => LockText.Entries(Example.Large, searchLimit: limit))]);

        Assert.Equal(100, saved.Find(Request(Example.Large, 1)).Entry.SearchLimit);
    }

    [Fact]
    public void What_the_solver_finds_is_read_back_and_passes_the_check() => new RandomScenarios(6, 2, 10, 4, 4, 6).Cases.Holds(200, scenario =>
    {
        var found = Solver.Solve(scenario);
        var file = LockFile.Read(LockFileWriter.Write([LockEntry.Of("a.trains", "A", Hashes.FingerprintOf(scenario), found, 1)]));

        var saved = file.Results.Find(new SearchRequest("A", default, scenario, 1, AllowsUnproven: false)).Entry.Solution;

        Assert.Equal((found.Score, found.Bound, found.Plan), (saved.Score, saved.Bound, saved.Plan));
    });

    private static SearchRequest Request(string text, long limit = Solver.DefaultSearchLimit) =>
        new("Sample", default, Scenario.Parse(text), limit, AllowsUnproven: false);
}
