using System.Text.RegularExpressions;

namespace TrainEmpire.Tests.Cli;

public class CheckTests
{
    public static TheoryData<string> MalformedFiles => new(Repository.CorpusFiles("malformed"));

    [Theory]
    [MemberData(nameof(MalformedFiles))]
    public void A_malformed_file_gives_exactly_the_expected_errors(string name)
    {
        var run = ToolRun.Of("check", Repository.Corpus($"malformed/{name}"));

        Assert.Equal((1, ""), (run.Status, run.Output));
        ExpectedErrors.AssertIn(name, run.Error);
    }

    [Fact]
    public void Warnings_and_suggestions_do_not_fail()
    {
        var run = ToolRun.WithInput("2,1,1\nA 0,0 B 1\nB 0,5 B 1\nA A-B", "check", "-");

        Assert.Equal((0, ""), (run.Status, run.Output));
        Assert.Equal(
            ["<stdin>(2,7): info TRAIN201", "<stdin>(3,7): warning TRAIN105"],
            Regex.Matches(run.Error, @".*TRAIN\d+").Select(match => match.Value));
    }

    [Fact]
    public void The_contests_limits_are_mentioned_only_if_asked_for()
    {
        const string Text = "2,1,11\nA 0,0 B 1\nB 0,5 A 1\nA A-B";

        Assert.Equal("", ToolRun.WithInput(Text, "check", "-").Error);
        Assert.StartsWith("<stdin>(1,1): info TRAIN202", ToolRun.WithInput(Text, "check", "--contest-limits", "-").Error);
    }

    [Theory]
    [InlineData("missing.trains", "does not exist")]
    [InlineData("no/such/folder.trains", "does not exist")]
    [InlineData("", "is a folder")]
    public void A_path_that_is_no_file_names_the_cause(string path, string cause)
    {
        using var folder = new TemporaryFolder();

        var run = ToolRun.Of("check", folder.PathOf(path));

        Assert.Equal(1, run.Status);
        Assert.Matches($@"\(1,1\): error TRAIN001: .*{cause}", run.Error);
    }

    [Fact]
    public void A_name_cannot_steer_the_terminal()
    {
        var run = ToolRun.WithInput(Example.Text.Replace("B-C", "B-\u001Bc\u202E"), "check", "-");

        Assert.Contains(@"no station '\u001Bc\u202E'", run.Error);
    }
}
