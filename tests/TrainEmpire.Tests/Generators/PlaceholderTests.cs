using Microsoft.CodeAnalysis;

namespace TrainEmpire.Tests.Generators;

/// <summary>What the compiler says where code uses a scenario that has no score. Every C# editor shows that.</summary>
public class PlaceholderTests
{
    private static readonly string Broken = Example.Text.Replace("B-C", "B-Q");

    [Theory]
    [InlineData("Score.Map")]
    [InlineData("Plan.Map")]
    [InlineData("Plan.Map.Count")]
    [InlineData("Bound.Map")]
    [InlineData("Map.Map_.Stations")]
    [InlineData("Score.Map.ToString()")]
    public void A_use_of_a_broken_scenario_shows_the_cause_with_its_file_and_line(string use) => Assert.Matches(
        @"^CS0619: .* is obsolete: 'map.trains\(8,9\): no station 'Q'.* \(TRAIN010\)'$",
        Assert.Single(AtUses(
            new InMemoryProject().Set("TrainEmpireEmitMaps", "true").Set("TrainEmpireRequireProof", "false").With("/a/map.trains", Broken),
            use)));

    [Fact]
    public void Each_scenario_shows_its_own_cause_and_the_sound_ones_none() => Assert.Collection(
        AtUses(
            new InMemoryProject().Set("TrainEmpireSearchLimit", "1").With("week.trains", Broken + Example.Text + Example.Large + Broken),
            "Score.Week.Case1", "Score.Week.Case2", "Plan.Week.Case2", "Score.Week.Case3", "Score.Week.Case4"),
        first => Assert.Contains("week.trains(8,9): no station 'Q'", first),
        third => Assert.Contains("week.trains(17,1): the score of 'Week.Case3' is not proven within 1 step", third),
        fourth => Assert.Contains("week.trains(45,9): no station 'Q'", fourth));

    [Fact]
    public void A_scenario_past_the_errors_that_are_listed_shows_its_own_too() => Assert.Contains(
        "many.trains(1200,9): no station 'Q'",
        Assert.Single(AtUses(new InMemoryProject().With("many.trains", string.Concat(Enumerable.Repeat(Broken, 150))), "Score.Many.Case150")));

    [Theory]
    [InlineData("PK\0\0\0", "Score.Week")]
    [InlineData("PK\0\0\0", "Score.Week.RushHour")]
    [InlineData("PK\0\0\0", "Plan.Week.Case7.Count")]
    [InlineData("[Rush Hour]\n" + Example.Text, "Score.Week.RushHour")]
    [InlineData("2\n" + Example.Text, "Score.Week.Case2")]
    [InlineData("1\n" + Example.Text + Example.Text, "Score.Week")]
    public void Where_an_error_hides_the_names_the_code_supplies_them(string text, string use) => Assert.Matches(
        @"^CS0619: .* is obsolete: 'week.trains\(1,\d+\): ",
        Assert.Single(AtUses(new InMemoryProject().With("week.trains", text), use)));

    [Fact]
    public void A_wrong_name_in_a_sound_file_is_still_a_missing_member() => Assert.StartsWith(
        "CS0117",
        Assert.Single(AtUses(new InMemoryProject().With("week.trains", Example.Text + Example.Text), "Score.Week.Case3")));

    [Fact]
    public void Placeholders_add_no_error_to_a_switch_or_a_division() => Assert.Equal(
        ["CS0619", "CS0619", "CS0619"],
        AtUses(
            new InMemoryProject().With("two.trains", Broken + Broken),
            "int.Parse(\"1\") switch { Score.Two.Case1 => 1 / Score.Two.Case1, Score.Two.Case2 => 2, _ => 3 }")
            .Select(error => error.Split(':')[0]));

    [Fact]
    public void A_cause_stays_text() => Assert.Contains(
        "no station '\"\\</c>&{0}'",
        Assert.Single(AtUses(new InMemoryProject().With("a&b.trains", Broken.Replace("Q", "\"\\</c>&{0}")), "Score.AB")));

    [Fact]
    public void The_cause_fails_the_build_even_where_the_compiler_lets_a_use_pass() => Assert.Equal(
        "TRAIN010",
        Assert.Single(new InMemoryProject()
            .With("map.trains", Broken)
            .Code("[System.Obsolete] class Old { const int Best = App.Scenarios.Score.Map; }")
            .Build().Diagnostics).Id);

    [Fact]
    public async Task In_an_editor_each_problem_comes_from_the_analyzer_or_the_generator_but_not_both()
    {
        var project = new InMemoryProject()
            .Set("TrainEmpireInEditor", "true")
            .Set("TrainEmpireSearchLimit", "1")
            .With("week.trains", Broken + Example.Large);

        Assert.Equal(["TRAIN017"], project.Build().Diagnostics.Select(found => found.Id));
        Assert.Equal(["TRAIN010"], (await project.AnalyzeAsync()).Where(found => found.Severity == DiagnosticSeverity.Error).Select(found => found.Id));
    }

    /// <returns>The compiler's own errors and warnings.</returns>
    private static string[] AtUses(InMemoryProject project, params string[] uses) =>
    [
        .. project.Code($"using static App.Scenarios; class Probe {{ public object[] Values() => [{string.Join(", ", uses)}]; }}")
            .Build().Diagnostics
            .Where(found => found.Id.StartsWith("CS", StringComparison.Ordinal))
            .Select(found => $"{found.Id}: {found.GetMessage(System.Globalization.CultureInfo.InvariantCulture)}"),
    ];
}
