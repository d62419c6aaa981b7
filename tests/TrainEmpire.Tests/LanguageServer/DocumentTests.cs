using System.Text;
using System.Text.Json.Nodes;

namespace TrainEmpire.Tests.LanguageServer;

public class DocumentTests(RunningServer server) : IClassFixture<RunningServer>
{
    private readonly Editor _editor = server.Editor;

    public static TheoryData<string> Files => new(
        from folder in new[] { "malformed", "as-typed" }
        from name in Repository.CorpusFiles(folder)
        select $"{folder}/{name}");

    [Theory]
    [MemberData(nameof(Files))]
    public void The_diagnostics_are_those_of_check(string name)
    {
        string path = Repository.Corpus(name);
        string[] severities = ["", "error", "warning", "info"];

        var lines =
            from found in _editor.Open(File.ReadAllText(path), new Uri(path).AbsoluteUri)
            let start = found["range"]["start"]
            select $"{path}({(int)start["line"] + 1},{(int)start["character"] + 1}): "
                + $"{severities[(int)found["severity"]]} {found["code"]}: {found["message"]}\n";

        Assert.Equal(ToolRun.Of("check", path).Error, string.Concat(lines));
    }

    [Theory]
    [InlineData("\n")]
    [InlineData("\r\n")]
    [InlineData("\r")]
    public void A_mistake_shows_as_it_is_typed_and_its_fix_mends_it(string lineEnd)
    {
        string text = "2,1,2\n🚂Leon 0,0 Lugo 5\nLugo 0,1 🚂Leon 3\n🚂Leon 🚂Leon-Lugo\n".Replace("\n", lineEnd);
        Assert.Empty(_editor.Open(text));

        _editor.Type("a", Editor.Range(3, 17, 3, 18));
        Assert.Equal("3:14-18", _editor.Diagnostics().Spans());

        var action = Assert.Single(ActionsAt(3, 0).AsArray());
        Assert.Equal(
            ("Change to 'Lugo'", "quickfix", "TRAIN010"),
            ((string)action["title"], (string)action["kind"], action["diagnostics"].All("code")));
        Assert.Equal(text, action["edit"]["documentChanges"][0]["edits"].AppliedTo(text.Replace("-Lugo", "-Luga")));
        Assert.Empty(ActionsAt(2, 0).AsArray());
        Assert.Empty(ActionsAt(3, 15, only: ["refactor"]).AsArray());
    }

    [Fact]
    public void Random_edits_leave_the_server_with_the_editors_text()
    {
        var random = new Random(11);
        string text = Example.Text;
        string[] pieces = ["", "", "\n", "\r\n", "A", " ", "-", "7", ",", "#", "é", "[x]", Example.Text];
        _editor.Open(text);
        for (int edit = 0; edit < 150; edit++)
        {
            int[] spans = [.. Enumerable.Range(0, text.Length + 1).Where(index => index == 0 || text[index - 1] != '\r')];
            int first = random.Next(spans.Length), start = spans[first], end = spans[Math.Min(first + random.Next(4), spans.Length - 1)];
            string piece = pieces[random.Next(pieces.Length)];
            _editor.Type(piece, new { start = PositionOf(start), end = PositionOf(end) });
            text = text[..start] + piece + text[end..];

            // No text, however broken, may make a feature fail.
            foreach (string method in new[] { "hover", "completion", "definition", "prepareRename", "documentHighlight", "trainEmpire/preview", "trainEmpire/view" })
            {
                _editor.AskAt(method, random.Next(text.Count('\n') + 2), random.Next(12));
            }

            Array.ForEach(["codeLens", "documentSymbol", "foldingRange", "formatting"], feature => _editor.AskAbout(feature));
        }

        string typed = Summary(_editor.Diagnostics());
        Assert.Equal(Summary(_editor.Open(text)), typed);

        object PositionOf(int index) => Editor.Position(text.AsSpan(0, index).Count('\n'), index - text[..index].LastIndexOf('\n') - 1);

        string Summary(JsonArray diagnostics) => $"{diagnostics}{_editor.AskAbout("semanticTokens/full")}";
    }

    [Fact]
    public void Changes_apply_in_order_and_a_position_past_the_end_is_the_end()
    {
        _editor.Open("");
        _editor.Notify("textDocument/didChange", new
        {
            textDocument = new { uri = Editor.Sample, version = 0 },
            contentChanges = new object[]
            {
                new { text = "2,1,1\r\nA 0,0 B 4\r\nB 0,1 A 0\r\n" },
                new { text = "2", range = Editor.Range(1, 99, 1, 99) },
                new { text = "A A-B", range = Editor.Range(99, 0, 99, 0) },
            },
        });

        Assert.Equal(["Score 42 · Scenarios.Score.Sample"], _editor.Scores());
    }

    [Theory]
    [InlineData("file:///maps/rush%20hour%23%C3%A9.trains", "file:///maps/rush%20hour%23%c3%a9.trains", "RushHourÉ")]
    [InlineData("file:///c%3A/Maps/week.trains", "file:///C:/Maps/week.trains", "Week")]
    [InlineData("file://server/share/a%5Cb.trains", "file://server/share/a%5Cb.trains", "B")]
    [InlineData("untitled:Untitled-1", "untitled:Untitled-1", "Untitled1")]
    [InlineData("git:/maps/old.trains?%7B%22ref%22:%22a/b%22%7D", "git:/maps/old.trains?%7B%22ref%22:%22a/b%22%7D", "Old")]
    public void A_uri_names_the_file_and_comes_back_as_it_was_opened(string uri, string respelled, string name)
    {
        _editor.Open(Example.Text, uri);
        Assert.Equal([$"Score 20 · Scenarios.Score.{name}"], _editor.Scores(respelled));

        _editor.Type("?", null, respelled);
        _editor.Notify("textDocument/didClose", new { textDocument = new { uri = respelled } });

        var last = _editor.Receive(message => (string)message["params"]?["uri"] == uri && message["params"]["version"] is null);
        Assert.Empty(last["params"]["diagnostics"].AsArray());
        Assert.Null(_editor.AskAbout("codeLens", uri));
    }

    [Fact]
    public void Half_a_surrogate_pair_and_bytes_that_are_not_utf8_keep_their_places()
    {
        _editor.Send(Encoding.Latin1.GetBytes(
            """{"jsonrpc":"2.0","method":"textDocument/didOpen","params":{"textDocument":{"uri":"a:b","text":"1,0,1\n\ud83d\"\/\\ÿ 0,0 Q 5"}}}"""));

        var station = _editor.AskAbout("documentSymbol", "a:b")[0]["children"][0];

        Assert.Equal("1:0-5", station["selectionRange"].Span());
    }

    [Fact]
    public void A_rule_that_is_off_by_default_is_not_shown() => Assert.Empty(_editor.Open(Example.Scoring(1).Replace("2,1,1", "2,1,11")));

    [Fact]
    public void A_second_declaration_points_to_the_first() => Assert.Equal(
        "1:0-1",
        _editor.Open("2,0,1\nA 0,0 A 1\nA 0,1 A 1")
            .Single(found => (string)found["code"] == "TRAIN011")["relatedInformation"][0]["location"]["range"].Span());

    private JsonNode ActionsAt(int line, int character, string[] only = null) => _editor.Ask(
        "textDocument/codeAction",
        new { textDocument = new { uri = Editor.Sample }, range = Editor.Range(line, character, line, character), context = new { only } });
}
