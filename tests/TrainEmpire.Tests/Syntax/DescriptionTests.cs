using TrainEmpire.Analysis;
using TrainEmpire.Semantics;

namespace TrainEmpire.Tests.Syntax;

public class DescriptionTests
{
    [Theory]
    [InlineData("", "")]
    [InlineData("## First steps\n", "First steps")]
    [InlineData("##One\n##\n  ##   <two> # & more  \n[Intro]\n", "One\n\n  <two> # & more")]
    [InlineData("## One\r\n## Two\r[Intro]\r\n## Three\r\n", "One\nTwo\nThree")]
    [InlineData("## Too far above\n\n## Near\n", "Near")]
    [InlineData("## Above a plain comment\n# note\n", "")]
    [InlineData("## Above the count\n1\n", "")]
    [InlineData("[Intro] ## Behind the name\n", "")]
    [InlineData(",,,,\n,,,,\n## From a spreadsheet,,,,\n", "From a spreadsheet")]
    public void A_description_stands_directly_above_the_name_or_the_header(string top, string description) =>
        Assert.Equal(description, Assert.Single(TrainsReader.Read("Test", top + Example.Text).Scenarios).Description);

    [Fact]
    public void Each_scenario_has_its_own_label_and_description() => Assert.Equal(
        [("rush_hour", "Busy"), (null, ""), (null, "Faulty")],
        TrainsReader.Read("Test", $"## Busy\n[rush_hour]\n{Example.Text}{Example.Text}## Faulty\n{Markup.ExampleWith(2, "A 0,0 Q 5")}")
            .Scenarios.Select(entry => (entry.Label, entry.Description)));

    [Fact]
    public void Editing_only_a_description_updates_it_and_reuses_the_scenario()
    {
        const string Body = "2,1,2\nA 0,0 B 1\nB 0,1 A 1\nA A-B\n";
        var cache = new ScenarioCache();
        var before = TrainsReader.Open("Test", $"## Old\n[A]\n{Body}", cache).File.Scenarios[0];

        var after = TrainsReader.Open("Test", $"## New\n[A]\n{Body}", cache).File.Scenarios[0];

        Assert.Equal("New", after.Description);
        Assert.NotEqual(before, after);
        Assert.Same(before.Scenario, after.Scenario);
    }
}
