using TrainEmpire.Core.Diagnostics;
using TrainEmpire.Core.Reading;

namespace TrainEmpire.Tests.Reading;

public class MergeConflictTests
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

            Assert.Contains($"to line {error.Place.Line + conflict.Count('\n') - 1};", error.Message);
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
    public void Faults_beside_conflicts_are_reported() => Markup.AssertProblems(
        Example.Text + Conflict("", "C C-B\n") + Markup.ExampleWith(7, "A A-{|TRAIN010:Q|}") + Conflict(Example.Text, Example.Text));

    [Fact]
    public void A_file_of_conflicts_gives_a_bounded_number_of_errors()
    {
        string text = Markup.Strip(string.Concat(Enumerable.Repeat(Conflict(Example.Scoring(1), Example.Scoring(2)), 1_000)));

        Assert.Equal(ProblemList.Bound, TrainsReader.Read("Test", text).Problems.Count(problem => problem.IsError));
    }

    [Fact]
    public void Stations_may_be_named_like_the_marks() =>
        Assert.Empty(Markup.AssertProblems("3,0,0\n<<<<<<< 0,0 ======= 1\n======= 0,1 >>>>>>> 1\n>>>>>>> 0,2 <<<<<<< 1\n"));

    private static string Conflict(string ours, string theirs) => $"{{|TRAIN006:<<<<<<< HEAD|}}\n{ours}=======\n{theirs}>>>>>>> fix-values\n";

    private static IEnumerable<(string, int?)> FirstValues(string marked) =>
        TrainsReader.Read("Test", Markup.Strip(marked)).Scenarios.Select(entry => (entry.Name, entry.Scenario?.Stations[0].Value));
}
