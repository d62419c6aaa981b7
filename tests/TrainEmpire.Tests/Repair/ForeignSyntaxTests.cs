using TrainEmpire.Analysis;
using TrainEmpire.Diagnostics;
using TrainEmpire.Text;

namespace TrainEmpire.Tests.Repair;

/// <summary>
/// Merge conflicts, colour codes, C# comments and arrows are one error each, and leave the rest of the file as it was meant.
/// </summary>
public class ForeignSyntaxTests
{
    [Theory]
    [InlineData("", "\n")]
    [InlineData("||||||| base\nA 0,0 B 9\n", "\r\n")]
    public void A_conflict_over_any_lines_is_one_error(string ancestor, string lineEnd)
    {
        string[] lines = [.. Example.Text.TrimEnd().Split('\n').Select(line => line + "\n")];
        foreach (var (from, to) in Enumerable.Range(0, 8).SelectMany(from => Enumerable.Range(from + 1, 8 - from).Select(to => (from, to))))
        {
            string ours = string.Concat(lines[from..to]);
            string conflict = Conflict(ours + ancestor, ours.Replace('1', '7'));
            string marked = string.Concat(["3\n", Example.Scoring(1), .. lines[..from], conflict, .. lines[to..], Example.Scoring(3)]);

            var error = Assert.Single(Markup.AssertProblems(marked.Replace("\n", lineEnd)));

            Assert.Contains($"to line {error.Span.Line + conflict.Count('\n') - 1};", error.Message);
            Assert.Equal([("Case1", 1), ("Case2", null), ("Case3", 3)], FirstValues(marked));
        }
    }

    [Fact]
    public void A_conflict_over_the_count_leaves_the_scenarios()
    {
        string marked = Conflict("2\n", "3\n") + Example.Scoring(1);

        Markup.AssertProblems(marked);
        Assert.Equal([(null, 1)], FirstValues(marked));
    }

    [Fact]
    public void A_conflict_over_a_deleted_scenario_leaves_the_one_above()
    {
        string marked = Example.Scoring(1) + Conflict("", Example.Text);

        Markup.AssertProblems(marked);
        Assert.Equal([("Case1", 1), ("Case2", null)], FirstValues(marked));
    }

    [Fact]
    public void A_conflict_is_found_in_a_scenario_that_has_no_valid_name()
    {
        string invalid = "[Rush hour]\n" + Markup.ExampleWith(3, Conflict("B 0,1 C 10\n", "B 0,1 C 11\n"));

        Markup.AssertProblems(invalid);
        Assert.Equal([("Case1", 1)], FirstValues(Example.Scoring(1) + invalid));
    }

    [Fact]
    public void A_scenario_that_is_commented_out_with_slashes_is_one_error()
    {
        string comment = "{|TRAIN006:// 2,1,1|}\n// A 0,0 B 2\n\n  //B 0,1 A 0\n// A A-B // why\n";
        string marked = Example.Scoring(1) + comment + Example.Scoring(3);

        var error = Assert.Single(Markup.AssertProblems(marked));

        Assert.Equal("a comment starts with '#', not '//', here and down to line 9", error.Message);
        Assert.Contains("\n# 2,1,1\n# A 0,0 B 2\n\n  #B 0,1 A 0\n# A A-B // why\n", Edit.Apply(Markup.Strip(marked), error.Fix.Edits));
        Assert.Equal([("Case1", 1), ("Case2", 3)], FirstValues(marked));
    }

    [Theory]
    [InlineData("// My map\n2,1,1\nA 0,0 {|TRAIN010:Q|} 1\nB 0,1 A 0\nA A-B")]
    [InlineData("2,{|TRAIN009:2|},1\nA 0,0 B 1\nB 0,1 A 0\nA A-B\n{|TRAIN006:// B B-A|}")]
    public void Slashes_leave_the_errors_that_a_real_comment_would(string marked) => Markup.AssertProblems(marked);

    [Fact]
    public void Faults_beside_conflicts_are_reported() => Markup.AssertProblems(
        Example.Text + Conflict("", "C C-B\n") + Markup.ExampleWith(7, "A A-{|TRAIN010:Q|}") + Conflict(Example.Text, Example.Text));

    [Fact]
    public void A_file_of_conflicts_gives_a_bounded_number_of_errors()
    {
        string text = Markup.Strip(string.Concat(Enumerable.Repeat(Conflict(Example.Scoring(1), Example.Scoring(2)), 1_000)));

        Assert.Equal(ProblemList.MaxListed, TrainsReader.Read("Test", text).Problems.Count(problem => problem.IsError));
    }

    [Theory]
    [InlineData("A A{|TRAIN005:->|}B")]
    [InlineData("A A{|TRAIN005:->|}B B->E")]
    [InlineData("A A{|TRAIN005:->|}B->E")]
    [InlineData("A A{|TRAIN005:->|}B->E->C")]
    public void Arrows_are_one_error_in_a_route_of_any_length(string start)
    {
        for (int length = 0; length < 20; length++)
        {
            Markup.AssertProblems(Markup.ExampleWith(7, start + string.Concat(Enumerable.Repeat(" B->D", length))));
        }
    }

    [Theory]
    [InlineData("\e[31m", "\e[0m")]
    [InlineData("\e[01;31m", "\e[m\e[K")]
    [InlineData("^[[1m", "^[[0m")]
    [InlineData("\\033[38;5;9m", "\\033[0m")]
    [InlineData("[32m", "[0m")]
    public void Colour_codes_are_one_error_wherever_they_stand(string on, string off)
    {
        foreach (string part in new[] { "5,2,3", "B", "0", "eo", "A 0,0 E 5" })
        {
            string plain = Example.Text + Typos.Coast, coloured = plain.Replace(part, on + part + off);

            var error = Assert.Single(TrainsReader.Read("Test", coloured).Problems, problem => problem.IsError);

            Assert.Equal((Rule.ColourCodes, plain.IndexOf(part, StringComparison.Ordinal)), (error.Rule, error.Span.Start));
            Assert.Equal(plain, Edit.Apply(coloured, error.Fix.Edits));
        }
    }

    [Fact]
    public void Colour_codes_in_a_title_or_a_comment_are_no_cause() =>
        Markup.AssertProblems("My \e[1mnew\e[0m map\n[5m]\n1,0,0 # \e[0m\nA 0,0 {|TRAIN010:Q|} 1");

    [Fact]
    public void The_bound_is_mentioned_once()
    {
        string text = Example.Text.TrimEnd() + string.Concat(Enumerable.Repeat(" D->B", 200));

        Assert.EndsWith("once is enough (that makes 100; no more are listed)", TrainsReader.Read("Test", text).Problems[^1].Message);
    }

    [Fact]
    public void The_bound_is_mentioned_once_when_a_repair_changes_the_order()
    {
        string text = "2\n// note\n" + string.Concat(Enumerable.Repeat("1,1,1\nA 0,0 A x\nA\n", 99));

        Assert.Single(TrainsReader.Read("Test", text).Errors, error => error.Message.Contains("no more are listed"));
    }

    [Fact]
    public void Stations_may_be_named_like_the_marks() =>
        Assert.Empty(Markup.AssertProblems("3,0,0\n<<<<<<< 0,0 ======= 1\n======= 0,1 >>>>>>> 1\n>>>>>>> 0,2 <<<<<<< 1\n"));

    private static string Conflict(string ours, string theirs) =>
        $"{{|TRAIN006:<<<<<<< HEAD|}}\n{ours}=======\n{theirs}>>>>>>> fix-values\n";

    private static IEnumerable<(string, int?)> FirstValues(string marked) =>
        TrainsReader.Read("Test", Markup.Strip(marked)).Scenarios.Select(entry => (entry.Name, entry.Scenario?.Stations[0].Value));
}
