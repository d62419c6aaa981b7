using System.Text;
using System.Text.RegularExpressions;

namespace TrainEmpire.Tests.Cli;

public sealed class FormatTests : IDisposable
{
    private const string Ragged = "  2 , 1 , 9 #é\r\nLeón 0,0  Ávila 5\t\r\n\tÁvila  3, -4 León 10 #  🚂\nLeón   León - Ávila";
    private const string Aligned = "2,1,9                #é\r\nLeón  0,0  Ávila 5\r\nÁvila 3,-4 León  10  #  🚂\nLeón León-Ávila";

    private readonly TemporaryFolder _folder = new();

    public static TheoryData<string> ValidFiles => new(
        from folder in new[] { "as-typed", "pasted", "." }
        from name in Repository.CorpusFiles(folder)
        select $"{folder}/{name}");

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData(
        "A  title \n 1 \n  \n  # why\n[ RushHour ]\n2;1;9\n東京 0;0 B 5\nB 0;1 東京 1\nB  B–東京 # far\n \n",
        "A  title \n1\n\n# why\n[RushHour]\n2;1;9\n東京 0;0 B    5\nB    0;1 東京 1\nB B–東京         # far\n\n")]
    [InlineData("2,1,9,,\n\"A\",0,0,B,5\nB,10,-1,A,1\n,,,,\nA,A-B,,,\n", "2,1,9\nA 0,0   B 5\nB 10,-1 A 1\n\nA A-B\n")]
    public void Columns_are_lined_up(string text, string formatted) =>
        Assert.Equal(new ToolRun(0, formatted, ""), ToolRun.WithInput(text, "format", "-"));

    [Fact]
    public void The_samples_are_formatted() =>
        Assert.Equal(new ToolRun(0, "", ""), ToolRun.Of("format", "--check", Repository.PathOf("samples")));

    [Theory]
    [MemberData(nameof(ValidFiles))]
    public void Formatting_keeps_the_scenarios_and_comments_and_is_done_in_one_go(string name)
    {
        string path = _folder.PathOf("a.trains"), before = File.ReadAllText(Repository.Corpus(name));
        File.Copy(Repository.Corpus(name), path);

        Assert.Equal(new ToolRun(0, "", ""), ToolRun.Of("format", path));

        string after = File.ReadAllText(path);
        Assert.Equal(Corpus.ScenariosIn(before), Corpus.ScenariosIn(after));
        Assert.Equal(CommentsAndLineEnds(before), CommentsAndLineEnds(after));
        Assert.Equal(new ToolRun(0, "", ""), ToolRun.Of("format", "--check", path));

        static string CommentsAndLineEnds(string text) => string.Concat(Regex.Matches(text, "#[^\r\n]*|[\r\n]"));
    }

    [Theory]
    [InlineData("utf-8", false)]
    [InlineData("utf-8", true)]
    [InlineData("utf-16", true)]
    [InlineData("utf-16BE", true)]
    [InlineData("latin1", false)]
    public void The_encoding_is_kept(string name, bool hasMark)
    {
        var encoding = Encoding.GetEncoding(name);
        byte[] mark = hasMark ? encoding.GetPreamble() : [];
        string path = _folder.PathOf("a.trains");
        File.WriteAllBytes(path, [.. mark, .. encoding.GetBytes(Ragged)]);

        Assert.Equal(0, ToolRun.Of("format", path).Status);

        Assert.Equal([.. mark, .. encoding.GetBytes(Aligned)], File.ReadAllBytes(path));
    }

    [Fact]
    public void A_scenario_with_an_error_is_left_alone()
    {
        string broken = "2,1,1\nA  0,0 Q 1\nB 0,1   A 1\nA A-B\n";

        var run = ToolRun.WithInput(broken + Example.Text.Replace(" ", "  "), "format", "-");

        Assert.Equal((1, broken + Example.Text), (run.Status, run.Output));
        Assert.Contains("error TRAIN010", run.Error);
    }

    [Fact]
    public void Checking_names_the_files_and_writes_none()
    {
        string ragged = _folder.Write("ragged.trains", Ragged);
        _folder.Write("aligned.trains", Aligned);

        Assert.Equal(
            new ToolRun(1, "", $"{ragged}: not formatted; run 'train-empire format' on it\n"),
            ToolRun.Of("format", "--check", _folder.Root));
        Assert.Equal(Ragged, File.ReadAllText(ragged));
    }

    [Fact]
    public void A_file_that_cannot_be_read_does_not_stop_the_others()
    {
        string ragged = _folder.Write("ragged.trains", Ragged);

        var run = ToolRun.Of("format", _folder.PathOf("missing.trains"), ragged);

        Assert.Equal((1, Aligned), (run.Status, File.ReadAllText(ragged)));
        Assert.EndsWith("TRAIN001: the file does not exist\n", run.Error);
    }
}
