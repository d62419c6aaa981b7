using System.Text.Json.Nodes;

namespace TrainEmpire.Tests.LanguageServer;

public class FeatureTests(RunningServer server) : IClassFixture<RunningServer>
{
    private const string Week = """
        Two days
        # The first
        # is short.
        [Monday]
        3,1,5  # fuel
        Leon 0,0 Lugo 40
        Lugo 3,4 leon 10
        7 -1,1 Leon 3
        Leon 7-Leon-Lugo

        [Tuesday]
        2,1,1
        Leon 0,0 Vigo 2
        Vigo 0,1 Leon 1
        Leon Leon-Vigo

        """;

    private readonly Editor _editor = server.Editor;

    [Fact]
    public void A_station_leads_to_its_declaration_and_uses_within_its_scenario()
    {
        _editor.Open(Week);

        Assert.Equal("5:0-4", _editor.AskAt("definition", 6, 13).Spans());
        Assert.Equal("12:0-4", _editor.AskAt("definition", 14, 5).Spans());
        Assert.Null(_editor.AskAt("definition", 5, 6));
        Assert.Equal("6:9-13 7:7-11 8:0-4 8:7-11", References(false));
        Assert.Equal("5:0-4 6:9-13 7:7-11 8:0-4 8:7-11", References(true));
        Assert.Equal("2 3 2", _editor.AskAt("documentHighlight", 8, 13).All("kind"));

        string References(bool includeDeclaration) => _editor.Ask(
            "textDocument/references",
            new { textDocument = new { uri = Editor.Sample }, position = Editor.Position(5, 1), context = new { includeDeclaration } }).Spans();
    }

    [Fact]
    public void Renaming_changes_each_mention_in_one_scenario()
    {
        _editor.Open(Week);

        Assert.Equal("6:9-13", _editor.AskAt("prepareRename", 6, 10).Span());
        Assert.Null(_editor.AskAt("prepareRename", 4, 0));
        string[] days = Week.Split("[Tuesday]");
        Assert.Equal(
            $"{days[0].Replace("Leon", "León", StringComparison.OrdinalIgnoreCase)}[Tuesday]{days[1]}",
            Rename("León")["result"]["documentChanges"][0]["edits"].AppliedTo(Week));
    }

    [Theory]
    [InlineData("", "is no name")]
    [InlineData("La Roda", "is no name")]
    [InlineData("a#b", "is no name")]
    [InlineData("Lugo", "already a station 'Lugo', on line 7")]
    [InlineData("LUGO", "already a station 'Lugo', on line 7")]
    public void A_name_that_would_not_do_is_refused(string name, string cause)
    {
        _editor.Open(Week);

        var error = Rename(name)["error"];

        Assert.Equal(-32803, (int)error["code"]);
        Assert.Contains(cause, (string)error["message"]);
    }

    [Theory]
    [InlineData("Leon Leon-$", "Leon Lugo Vigo", "4:10-10")]
    [InlineData("Leon Leon-L$u", "Leon Lugo Vigo", "4:10-12")]
    [InlineData("Leon Leon-Lugo $", "Leon Lugo Vigo", "4:15-15")]
    [InlineData("$", "Leon Lugo Vigo", "4:0-0")]
    [InlineData("Le$", "Leon Lugo Vigo", "4:0-2")]
    [InlineData("Soria 1,1 $\nLeon Leon-Lugo", "Leon Lugo Vigo", "4:10-10")]
    [InlineData("Soria 1,1 V$ 5\nLeon Leon-Lugo", "Leon Lugo Vigo", "4:10-11")]
    [InlineData("Soria 1,-$\nLeon Leon-Lugo", "", null)]
    [InlineData("Soria 1,1 Vigo $\nLeon Leon-Lugo", "", null)]
    [InlineData("Leon Leon-Lugo # to $", "", null)]
    public void Completion_offers_the_stations_where_one_may_stand(string typed, string names, string replaced)
    {
        _editor.Open("3,1,5\nLeon 0,0 Lugo 1\nLugo 0,1 Leon 1\nVigo 0,2 Leon 1\n" + typed.Replace("$", ""));

        var items = _editor.AskAt("completion", 4, typed.IndexOf('$'))["items"];

        Assert.Equal((names, replaced), (items.All("label"), items.AsArray().FirstOrDefault()?["textEdit"]["range"].Span()));
    }

    [Theory]
    [InlineData(5, 0, "**Station** `Leon` at `0,0`\n\nIts wagon goes to `Lugo` and is worth `40`. The best plan delivers it, in move 1.")]
    [InlineData(7, 3, "**Station** `7` at `-1,1`\n\nIts wagon goes to `Leon` and is worth `3`. The best plan leaves it behind.")]
    [InlineData(8, 6, "**Connection** `7` – `Leon`: length √2 ≈ 1.414")]
    [InlineData(8, 11, "**Connection** `Leon` – `Lugo`: length 5")]
    [InlineData(
        8,
        13,
        "**Station** `Lugo` at `3,4`\n\nIts wagon goes to `leon` and is worth `10`. The best plan leaves it behind.\n\n**Connection** `Leon` – `Lugo`: length 5")]
    [InlineData(4, 1, "**Score 40** · `Scenarios.Score.Sample.Monday`\n\n1. Train 1: `Leon` → `Lugo` with wagon `Leon`, **+40**\n\nLeft behind: `Lugo` (10), `7` (3).")]
    [InlineData(4, 10, null)]
    [InlineData(0, 1, null)]
    public void Hovering_tells_of_stations_connections_and_headers(int line, int character, string text)
    {
        _editor.Open(Week);
        _editor.Scores();

        Assert.Equal(text, (string)_editor.AskAt("hover", line, character)?["contents"]["value"]);
    }

    [Fact]
    public void Names_stay_text_in_a_hover_and_in_the_preview()
    {
        _editor.Open(Example.Text.Replace("A", "`<script>*"));
        _editor.Scores();

        Assert.StartsWith("**Station** `` `<script>* `` at", (string)_editor.AskAt("hover", 1, 0)["contents"]["value"]);
        Assert.DoesNotContain("<script", (string)_editor.AskAt("trainEmpire/preview", 1, 0)["svg"]);
    }

    [Fact]
    public void The_outline_and_the_folds_follow_the_scenarios()
    {
        _editor.Open(Week);

        var outline = _editor.AskAbout("documentSymbol");

        Assert.Equal(("Monday Tuesday", "3:0-8:16 10:0-14:14"), (outline.All("name"), outline.Spans()));
        Assert.Equal("Leon Lugo 7 Train 1", outline[0]["children"].All("name"));
        Assert.Equal(["1-2", "3-8", "10-14"], _editor.AskAbout("foldingRange").AsArray().Select(fold => $"{fold["startLine"]}-{fold["endLine"]}"));
    }

    [Fact]
    public void Semantic_tokens_go_by_the_role_of_a_word()
    {
        _editor.Open(Week);

        Assert.StartsWith(
            "string(Two days) comment(# The first) comment(# is short.) type(Monday) number(3)",
            Tokens(_editor.AskAbout("semanticTokens/full")));
        Assert.Equal(
            "variable(7) number(-1) number(1) variable(Leon) number(3)",
            Tokens(
                _editor.Ask("textDocument/semanticTokens/range", new { textDocument = new { uri = Editor.Sample }, range = Editor.Range(7, 0, 7, 13) })));

        string Tokens(JsonNode tokens)
        {
            int line = 0, start = 0;
            return string.Join(' ', tokens["data"].AsArray().GetValues<int>().Chunk(5).Select(token =>
            {
                (line, start) = (line + token[0], token[1] + (token[0] == 0 ? start : 0));
                var type = server.Capabilities["semanticTokensProvider"]["legend"]["tokenTypes"][token[3]];
                return $"{type}({Week.Split('\n')[line].Substring(start, token[2])})";
            }));
        }
    }

    [Theory]
    [InlineData("s", true, "")]
    [InlineData("sce", true, "scenario")]
    [InlineData("sea", false, "")]
    [InlineData("My first scenario", false, "")]
    public void The_client_must_ask_again_while_the_snippets_keyword_is_typed(string typed, bool isIncomplete, string labels)
    {
        _editor.Open(typed);

        var list = _editor.AskAt("completion", 0, typed.Length);

        Assert.Equal((isIncomplete, labels), ((bool)list["isIncomplete"], list["items"].All("label")));
    }

    [Fact]
    public void Formatting_says_which_scenario_it_skips()
    {
        _editor.Open(Week.Replace("Leon-Vigo", "Leon-Vig"));

        Assert.NotEmpty(_editor.AskAbout("formatting").AsArray());
        Assert.Equal("Format skipped the scenario on line 11, which has an error.", _editor.ShownMessage());
    }

    [Fact]
    public void Formatting_does_what_the_command_does()
    {
        _editor.Open(Week);

        string formatted = _editor.AskAbout("formatting").AppliedTo(Week);

        Assert.NotEqual(Week, formatted);
        Assert.Equal(ToolRun.WithInput(Week, "format", "-").Output, formatted);
    }

    [Fact]
    public void The_preview_is_the_picture_of_the_scenario_at_a_position()
    {
        using var folder = new TemporaryFolder();
        _editor.Open(Week.Replace("Leon-Vigo", "Leon-Vig"));
        Assert.Equal(["Score 40 · Scenarios.Score.Sample.Monday", "No score: it has an error · Scenarios.Score.Sample.Tuesday"], _editor.Scores());

        Assert.Equal(
            ToolRun.Of("draw", folder.Write("sample.trains", Week), "--scenario", "Monday").Output,
            (string)_editor.AskAt("trainEmpire/preview", 0, 0)["svg"]);
        Assert.StartsWith("Line 15: no station 'Vig'", (string)_editor.AskAt("trainEmpire/preview", 12, 0)["note"]);
    }

    [Fact]
    public void A_client_gets_only_the_forms_that_it_says_it_takes()
    {
        using var editor = new Editor();
        var capabilities = editor.Initialize(new { });
        editor.Open(Week);

        Assert.True((bool)capabilities["renameProvider"]);
        Assert.Equal("Monday", (string)editor.AskAbout("documentSymbol")[1]["containerName"]);
        Assert.Equal(
            """{"kind":"plaintext","value":"Connection Leon \u2013 Lugo: length 5"}""",
            editor.AskAt("hover", 8, 11)["contents"].ToJsonString());
    }

    private JsonNode Rename(string newName) =>
        _editor.Request("textDocument/rename", new { textDocument = new { uri = Editor.Sample }, position = Editor.Position(8, 0), newName });
}
