using TrainEmpire.Analysis;
using TrainEmpire.Diagnostics;
using TrainEmpire.Model;

namespace TrainEmpire.Tests.Analysis;

public class LimitTests
{
    [Fact]
    public void Ten_thousand_scenarios_are_the_limit()
    {
        Assert.Equal(10_000, Corpus.ScenariosIn(Repeat("0,0,0\n", 10_000)).Length);
        AssertRefused(Repeat("0,0,0\n", 10_001), "10,000 scenarios");
    }

    [Theory]
    [InlineData(33, 33)]
    [InlineData(5, 33)]
    [InlineData(5, 100_000)]
    public void Thirty_two_stations_are_the_limit(int declared, int found) =>
        AssertRefused($"{declared},0,0\n" + string.Concat(Enumerable.Range(0, found).Select(i => $"S{i} {i},0 S0 1\n")), "32 stations");

    [Fact]
    public void More_lines_than_any_file_within_the_limits_has_are_refused() =>
        AssertRefused("1,1,1\n" + Repeat("A\n", 500_000), "more lines than the limit");

    [Fact]
    public void Sixteen_mebibytes_are_the_limit()
    {
        byte[] bytes = [.. Enumerable.Repeat((byte)' ', Limits.FileBytes + 1)];

        Assert.False(TrainsReader.Read("Test", new MemoryStream(bytes, 1, Limits.FileBytes)).HasErrors);
        Assert.Contains("16 MiB", Assert.Single(TrainsReader.Read("Test", new MemoryStream(bytes)).Problems).Message);
    }

    [Theory]
    [InlineData("1,0,x\nA 0,0 Q 1\n")]
    [InlineData("no such line\n")]
    [InlineData("[a b]\n1,1\n")]
    public void A_file_of_faults_gives_a_bounded_number_of_errors(string fault)
    {
        var problems = TrainsReader.Read("Test", Repeat(fault, 5_000)).Problems;

        Assert.Equal(ProblemList.MaxListed, problems.Count);
        Assert.Single(problems, problem => problem.Message.EndsWith("no more are listed)", StringComparison.Ordinal));
    }

    [Theory]
    [InlineData(" D-B", false)]
    [InlineData(" D-D", true)]
    [InlineData(" D-Q", true)]
    [InlineData(" D-,", true)]
    public void So_does_a_line_of_them(string fault, bool isError)
    {
        var file = TrainsReader.Read("Test", Example.Text.TrimEnd() + Repeat(fault, 100_000));

        Assert.Equal(isError, file.HasErrors);
        Assert.Equal(ProblemList.MaxListed, file.Problems.Count(problem => problem.Rule.Severity > Severity.Suggestion));
    }

    [Fact]
    public void A_long_name_is_cut_short_in_messages() =>
        Assert.InRange(
            Assert.Single(TrainsReader.Read("Test", $"1,0,0\nA 0,0 x{Repeat("\u0301\u0316", 500_000)} 1").Problems).Message.Length,
            60,
            200);

    private static string Repeat(string text, int times) => string.Concat(Enumerable.Repeat(text, times));

    private static void AssertRefused(string text, string limit)
    {
        var problem = Assert.Single(TrainsReader.Read("Test", text).Problems);

        Assert.Equal(Rule.LimitPassed, problem.Rule);
        Assert.Contains(limit, problem.Message);
    }
}
