namespace TrainEmpire.Tests.LanguageServer;

public sealed class ViewTests(RunningServer server) : IClassFixture<RunningServer>
{
    private const string Text = """
        A title
        [First]
        2,1,1
        A 0,0 B 3
        # A comment among the stations
        B 0,1 A 1
        A A-B # A comment on the last line
        # A comment that ends the first

        # A heading

        ## The second
        [Second]
        2,1,1
        C 0,0 D 5
        D 0,1 C 1
        C C-D
        # A comment that touches both
        [Third]
        2,1,1
        E 0,0 Z 5
        F 0,1 E 1
        E E-F
        # The end
        """;

    private readonly Editor _editor = server.Editor;

    [Fact]
    public void The_view_has_the_scenario_its_plan_and_the_lines_of_its_stations()
    {
        _editor.Open(Text);
        _editor.Scores();

        var view = _editor.AskAt("trainEmpire/view", 13, 0);

        Assert.Equal(("Sample.Second", 1, "The second"), ((string)view["name"], (int)view["index"], (string)view["scenario"]["description"]));
        Assert.Equal((5, false), ((int)view["scenario"]["solution"]["score"], (bool)view["scenario"]["isSearching"]));
        Assert.Equal("[3,5]", _editor.AskAt("trainEmpire/view", 2, 0)["stationLines"].ToJsonString());
        Assert.StartsWith("Line 21: no station 'Z'", (string)_editor.AskAt("trainEmpire/view", 19, 0)["note"]);
    }

    [Theory]
    [InlineData("\n")]
    [InlineData("\r\n")]
    public void A_comment_above_a_scenario_belongs_to_it(string lineEnd)
    {
        _editor.Open(Text.ReplaceLineEndings(lineEnd));
        string[] lines = Text.ReplaceLineEndings("\n").Split('\n');

        Assert.Equal("000000000111111112222222", string.Concat(lines.Select((_, line) => IndexAt(line, 0))));
        Assert.Equal("000000000111111112222222", string.Concat(lines.Select((text, line) => IndexAt(line, text.Length))));

        int IndexAt(int line, int character) => (int)_editor.AskAt("trainEmpire/view", line, character)["index"];
    }

    [Fact]
    public void A_file_with_no_scenario_has_no_view()
    {
        _editor.Open("# Nothing yet");

        Assert.Null(_editor.AskAt("trainEmpire/view", 0, 0));
    }
}
