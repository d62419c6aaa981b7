using TrainEmpire.Ide.Features;
using TrainEmpire.Ide.Solving;

namespace TrainEmpire.Tests.Ide.Features;

public class DescriptionHoverTests
{
    [Theory]
    [InlineData("## First steps\n##   in two lines\n[$Intro]\n", true, "```text\nFirst steps\n  in two lines\n```")]
    [InlineData("## First steps\n[Intro]\n$", false, "First steps")]
    [InlineData("## [a](b) <i>*c*</i>\n## ```\n$", true, "````text\n[a](b) <i>*c*</i>\n```\n````")]
    [InlineData("## \u001B[2J \U0001F469\u200D\U0001F527\n$", false, "\\u001B[2J \U0001F469\u200D\U0001F527")]
    public void A_description_follows_the_score_and_stays_text(string above, bool isMarkdown, string shown) =>
        Assert.Equal(shown, ParagraphsAt(above + Example.Text, isMarkdown)[1]);

    [Fact]
    public void A_scenario_with_an_error_keeps_its_description() => Assert.Equal(
        ["Scenarios.Score.Sample has no score: the scenario has an error.", "First steps"],
        ParagraphsAt("## First steps\n$" + Example.Text.Replace("B-E", "B-Q"), isMarkdown: false));

    [Fact]
    public void A_long_description_is_cut() =>
        Assert.Equal($"{new string('a', 2_000)}…", ParagraphsAt($"## {new string('a', 9_000)}\n${Example.Text}", isMarkdown: false)[1]);

    private static string[] ParagraphsAt(string marked, bool isMarkdown)
    {
        var (document, index) = Cursor.In(marked);
        var searches = new Searches(Solver.Solve, Solver.DefaultSearchLimit, workers: 1, () => { });
        return Hovers.At(document, index, searches, new TrainEmpire.Ide.Features.Markup(isMarkdown)).Paragraphs;
    }
}
