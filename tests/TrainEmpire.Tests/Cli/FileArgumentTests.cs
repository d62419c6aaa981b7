namespace TrainEmpire.Tests.Cli;

public sealed class FileArgumentTests : IDisposable
{
    private readonly TemporaryFolder _folder = new();

    public FileArgumentTests()
    {
        string[] paths = ["a.trains", "b.TRAINS", "c.txt", "deep/ab.trains", "deep/er/a.trains", "more/bin/a.trains"];
        foreach (var (index, path) in paths.Index())
        {
            _folder.Write(path, Example.Scoring(index + 1));
        }

        foreach (string path in new[] { ".#a.trains", "._a.trains", ".git/a.trains", "app.csproj", "bin/a.trains", "obj/a.trains" })
        {
            _folder.Write(path, "no scenario");
        }
    }

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("", "1 2 4 5 6")]
    [InlineData("deep", "4 5")]
    [InlineData("*.txt", "3")]
    [InlineData("deep/??.trains", "4")]
    [InlineData("d*/*.trains", "4")]
    [InlineData("d*", "4 5")]
    [InlineData("**/a.trains", "1 5 6")]
    [InlineData("deep/**", "4 5")]
    public void Folders_and_patterns_stand_for_files_in_order(string argument, string scores) =>
        Assert.Equal(new ToolRun(0, scores.Replace(' ', '\n') + "\n", ""), ToolRun.Of("solve", Path.Join(_folder.Root, argument)));

    [Theory]
    [InlineData("*.train")]
    [InlineData("missing/*.trains")]
    public void A_pattern_that_matches_nothing_is_an_error(string pattern)
    {
        var run = ToolRun.Of("solve", Path.Join(_folder.Root, pattern), _folder.PathOf("a.trains"));

        Assert.Equal((1, "1\n"), (run.Status, run.Output));
        Assert.Contains("error TRAIN001: no file matches", run.Error);
    }

    [Fact]
    public void A_command_for_one_file_takes_a_pattern_that_matches_one()
    {
        Assert.StartsWith("Ab: score 4", ToolRun.Of("explain", Path.Join(_folder.Root, "deep/*.trains")).Output);
        Assert.Matches("stands for 2 files; name one", ToolRun.Of("explain", _folder.PathOf("deep")).Error);
    }

    [UnixFact]
    public void A_name_with_a_wildcard_in_it_is_that_file() =>
        Assert.Equal("9\n", ToolRun.Of("solve", _folder.Write("*.trains", Example.Scoring(9))).Output);

    [UnixFact]
    public void A_link_that_runs_in_a_circle_is_not_followed()
    {
        Directory.CreateSymbolicLink(_folder.PathOf("deep/again"), _folder.PathOf("deep"));

        Assert.Equal("4\n5\n", ToolRun.Of("solve", _folder.PathOf("deep")).Output);
    }
}
