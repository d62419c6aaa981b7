using TrainEmpire.Analysis;
using TrainEmpire.Diagnostics;
using TrainEmpire.Text;

namespace TrainEmpire.Tests.Semantics;

/// <summary>A title that starts like a name stays a title, and gets a suggestion.</summary>
public class TitleTests
{
    private const string Body = "2,1,5\nA 0,0 B 5\nB 0,1 A 1\nA A-B\n";

    [Fact]
    public void The_file_keeps_its_meaning_until_the_fix_gives_the_level_its_name()
    {
        string text = File.ReadAllText(Repository.Corpus("faults/label-lost.trains"));

        var file = TrainsReader.Read("Test", text);
        var suggestion = Assert.Single(file.Problems);
        var fixedFile = TrainsReader.Read("Test", Edit.Apply(text, suggestion.Fix.Edits));

        Assert.Equal((Rule.NameAsTitle, false), (suggestion.Rule, suggestion.Fix.IsSafe));
        Assert.Equal([("Case1", ""), ("Second", "")], file.Scenarios.Select(entry => (entry.Name, entry.Description)));
        Assert.Equal([("Intro", "First steps"), ("Second", "")], fixedFile.Scenarios.Select(entry => (entry.Name, entry.Description)));
        Assert.Empty(fixedFile.Problems);
    }

    [Theory]
    [InlineData("{|TRAIN204:[Intro] First steps, and more|}\r\n", "## First steps, and more\r\n[Intro]\r\n")]
    [InlineData("{|TRAIN204:[Intro] - First steps|}\n1\n", "1\n## First steps\n[Intro]\n")]
    [InlineData("{|TRAIN204:[Rush hour]: a busy day|} # draft\n", "# draft\n## a busy day\n[RushHour]\n")]
    [InlineData("\"{|TRAIN204:[Intro] First steps|}\",,\n,,\n", ",,\n## First steps\n[Intro]\n")]
    [InlineData("0,0,0\n[Intro] {|TRAIN007:First steps|}\n", "0,0,0\n## First steps\n[Intro]\n")]
    public void The_fix_puts_the_description_and_the_name_above_the_header(string marked, string top)
    {
        var problem = Assert.Single(Markup.AssertProblems(marked + Body, Severity.Suggestion));

        Assert.Equal(top + Body, Edit.Apply(Markup.Strip(marked) + Body, problem.Fix.Edits));
    }

    [Theory]
    [InlineData("[Draft] weekend map\n[Monday]\n")]
    [InlineData("Weekend map [draft]\n")]
    public void A_title_that_costs_no_scenario_its_name_gets_none(string top) =>
        Assert.Empty(Markup.AssertProblems(top + Body, Severity.Suggestion));
}
