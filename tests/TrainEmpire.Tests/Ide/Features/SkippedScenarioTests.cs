using TrainEmpire.Analysis;
using TrainEmpire.Ide.Features;

namespace TrainEmpire.Tests.Ide.Features;

public class SkippedScenarioTests
{
    private static readonly string Broken = Example.Scoring(1).Replace("A-B", "A-Q");

    [Theory]
    [InlineData(0, null)]
    [InlineData(1, "the scenario on line 5, which has an error")]
    [InlineData(3, "the scenarios on lines 5, 9 and 13, which have errors")]
    [InlineData(6, "6 scenarios that have errors, the first on line 5")]
    public void The_scenarios_with_errors_are_named_by_their_lines(int broken, string skipped) => Assert.Equal(
        skipped,
        SkippedScenarios.In(TrainsReader.Open("Sample", Example.Scoring(1) + string.Concat(Enumerable.Repeat(Broken, broken)))));

    [Fact]
    public void The_tool_says_so_below_the_errors() => Assert.EndsWith(
        ": format skipped the scenario on line 1, which has an error" + Environment.NewLine,
        ToolRun.WithInput(Broken, "format", "-").Error);
}
