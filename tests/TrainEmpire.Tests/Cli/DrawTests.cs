using System.Globalization;
using TrainEmpire.Tests.Ide.Drawing;
using TrainEmpire.Tests.Ide.View;

namespace TrainEmpire.Tests.Cli;

public sealed class DrawTests : IDisposable
{
    private readonly TemporaryFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void The_picture_goes_to_the_output_file_or_else_to_standard_output()
    {
        string input = _folder.Write("sample.trains", Example.Text), output = _folder.Write("map.svg", new string('x', 100_000));

        var run = ToolRun.Of("draw", input, "-o", output);

        Assert.Equal(new ToolRun(0, "", ""), run);
        Assert.Equal(["Score 20"], new Drawn(File.ReadAllText(output)).TextsOf("score"));
        Assert.Equal(File.ReadAllText(output), ToolRun.Of("draw", input).Output);
        Assert.Equal(File.ReadAllText(output), ToolRun.Of("draw", input, "--output", "-").Output);
    }

    [Theory]
    [InlineData("map.html")]
    [InlineData("MAP.HTM")]
    public void An_html_file_gets_the_view(string name)
    {
        var run = ToolRun.WithInput(Example.Text, "draw", "-", "-o", _folder.PathOf(name));

        var scenario = new Page(File.ReadAllText(_folder.PathOf(name))).Scenario;
        Assert.Equal(new ToolRun(0, "", ""), run);
        Assert.Equal(20, (int)scenario["solution"]["score"]);
    }

    [Fact]
    public void With_no_plan_nothing_is_searched_and_the_picture_gives_nothing_away()
    {
        var run = ToolRun.WithInput(Example.Large, "draw", "-", "--no-plan", "--search-limit", "1");

        Assert.Equal((0, ""), (run.Status, run.Error));
        Assert.Contains("station", new Drawn(run.Output).Texts);
        Assert.DoesNotMatch("(?i)score|search|\\bmoves?\\b|not used|hand-off", string.Join('\n', new Drawn(run.Output).Texts));
    }

    [Fact]
    public void With_no_plan_the_page_holds_only_the_start()
    {
        var run = ToolRun.WithInput(Example.Large, "draw", "-", "--no-plan", "--search-limit", "1", "-o", _folder.PathOf("map.html"));

        var scenario = new Page(File.ReadAllText(_folder.PathOf("map.html"))).Scenario;
        Assert.Equal(new ToolRun(0, "", ""), run);
        Assert.Null(scenario["solution"]);
        Assert.False((bool)scenario["isSearching"]);
        Assert.Single(scenario["positions"].AsArray());
    }

    [Fact]
    public void Several_scenarios_need_a_choice()
    {
        var run = ToolRun.Of("draw", Repository.Corpus("rules.trains"), "-o", _folder.PathOf("map.svg"));

        Assert.Equal((2, ""), (run.Status, run.Output));
        Assert.Contains("--scenario: Example, HandOff, ", run.Error);
        Assert.False(File.Exists(_folder.PathOf("map.svg")));
    }

    [Fact]
    public void A_scenario_is_chosen_by_name()
    {
        var run = ToolRun.Of("draw", Repository.Corpus("rules.trains"), "--scenario", "HandOff");

        Assert.Equal(["Rules.HandOff", "Score 9"], new Drawn(run.Output).Texts.Take(2));
    }

    [Theory]
    [InlineData("draw", "1", @"\A<stdin>\(2,7\): warning TRAIN105.*\n\z")]
    [InlineData("draw", "2", @"\A\z")]
    [InlineData("draw", "3", @"\A<stdin>\(11,7\): warning TRAIN105.*\n\z")]
    [InlineData("explain", "2", @"\A\z")]
    public void Only_the_chosen_scenario_prints_its_warnings(string command, string scenario, string printed)
    {
        string text = "2,1,1\nA 0,0 A 1\nB 0,1 A 0\nA A-B\n" + Example.Scoring(1) + "2,1,1\nA 0,0 B 1\nB 0,1 B 0\nA A-B\n";

        Assert.Matches(printed, ToolRun.WithInput(text, command, "-", "--scenario", scenario).Error);
    }

    [Theory]
    [InlineData("2,1,1\nA 0,0 Z 1\nB 0,1 A 1\nA A-B", "error TRAIN")]
    [InlineData("# nothing yet", "no scenario to draw")]
    public void Bad_input_leaves_the_output_file_untouched(string text, string message)
    {
        string output = _folder.Write("map.svg", "earlier");

        var run = ToolRun.Of("draw", _folder.Write("bad.trains", text), "-o", output);

        Assert.Equal((1, "earlier"), (run.Status, File.ReadAllText(output)));
        Assert.Contains(message, run.Error);
    }

    [Fact]
    public void Neither_the_input_by_any_of_its_paths_nor_another_trains_file_is_written_over()
    {
        string input = _folder.Write("sample.trains", Example.Text);
        List<string> paths = [input, Path.Combine(_folder.Root, ".", "sample.trains"), _folder.Write("other.trains", "# mine")];
        if (!OperatingSystem.IsWindows())
        {
            paths.Add(File.CreateSymbolicLink(_folder.PathOf("link.svg"), "sample.trains").FullName);
        }

        ToolRun[] runs =
        [
            .. paths.Select(path => ToolRun.Of("draw", input, "-o", path)),
            ToolRun.WithInput(Example.Text, "draw", "-", "-o", input),
        ];

        Assert.All(runs, run => Assert.Equal((2, true), (run.Status, run.Error.Contains("will not write over"))));
        Assert.Equal(Example.Text, File.ReadAllText(input));
    }

    [Theory]
    [InlineData("", 1, "it is a folder")]
    [InlineData("missing/map.svg", 1, "its folder does not exist")]
    [InlineData("x", 300, "")]
    public void An_unwritable_output_is_one_clear_line(string name, int repeats, string cause)
    {
        var run = ToolRun.WithInput(Example.Text, "draw", "-", "-o", _folder.PathOf(string.Concat(Enumerable.Repeat(name, repeats))));

        Assert.Equal(1, run.Status);
        Assert.Matches($@"\Atrain-empire: cannot write .*{cause}\n\z", run.Error);
    }

    [Fact]
    public void An_empty_output_name_is_a_wrong_call() => Assert.Equal(2, ToolRun.WithInput(Example.Text, "draw", "-", "-o", "").Status);

    [Fact]
    public void An_unproven_scenario_is_drawn_with_its_best_and_its_bound()
    {
        var run = ToolRun.WithInput(Example.Large, "draw", "-", "--search-limit", "1000");

        Assert.Equal(3, run.Status);
        Assert.Matches(@"^Not proven: best found [\d,]+, upper bound [\d,]+$", Assert.Single(new Drawn(run.Output).TextsOf("score")));
    }

    [Theory]
    [InlineData("de-DE")]
    [InlineData("sv-SE")]
    [InlineData("ar-SA")]
    public void The_bytes_are_the_same_in_every_culture(string culture)
    {
        string text = Example.Text.Replace("A 0,0 E 5", "A -1,0 E 5000");
        string expected = ToolRun.WithInput(text, "draw", "-").Output;
        var before = CultureInfo.CurrentCulture;
        CultureInfo.CurrentCulture = new CultureInfo(culture);
        try
        {
            Assert.Equal(expected, ToolRun.WithInput(text, "draw", "-").Output);
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }
    }
}
