using System.Text.Json;
using System.Text.Json.Nodes;
using TrainEmpire.LanguageServer;
using TrainEmpire.LanguageServer.Protocol;

namespace TrainEmpire.Tests.LanguageServer;

/// <summary>A client gets only the forms that it has announced. The old client here announces nothing but that it applies edits.</summary>
public sealed class ClientCapabilityTests(RunningServer modern, ClientCapabilityTests.OldClient old)
    : IClassFixture<RunningServer>, IClassFixture<ClientCapabilityTests.OldClient>
{
    private const string Mistyped = "2,1,2\nLeon 0,0 Lugo 5\nLugo 0,1 Leon 3\nLeon Leon-Luga\n";

    [Theory]
    [InlineData("""["markdown","plaintext"]""", true)]
    [InlineData("""["plaintext","markdown"]""", false)]
    [InlineData("""["html",7,"markdown"]""", true)]
    [InlineData("[]", false)]
    [InlineData("{}", false)]
    public void A_hover_has_the_format_that_the_client_lists_first(string formats, bool isMarkdown) =>
        Assert.Equal(isMarkdown, Announcing("""{"textDocument":{"hover":{"contentFormat":""" + formats + "}}}").PrefersMarkdown);

    [Theory]
    [InlineData("[]")]
    [InlineData("""{"workspace":[],"textDocument":{"hover":[],"rename":[],"codeAction":{"codeActionLiteralSupport":null}}}""")]
    [InlineData("""{"workspace":{"applyEdit":"yes"},"textDocument":7}""")]
    public void A_capability_of_the_wrong_type_counts_as_missing(string capabilities)
    {
        var offered = ServerCapabilities.For(Announcing(capabilities), []);

        Assert.Equal((false, true), ((bool)offered["codeActionProvider"], (bool)offered["renameProvider"]));
    }

    [Fact]
    public void An_edit_names_the_version_that_it_is_for()
    {
        modern.Editor.Notify("textDocument/didOpen", new { textDocument = new { uri = Editor.Sample, version = 412, text = Mistyped } });

        Assert.All([Rename(modern.Editor), Actions(modern.Editor)[0]["edit"]], edit =>
        {
            Assert.Equal($$"""{"uri":"{{Editor.Sample}}","version":412}""", edit["documentChanges"][0]["textDocument"].ToJsonString());
            Assert.Null(edit["changes"]);
        });
    }

    [Fact]
    public void An_old_client_gets_an_edit_with_no_version()
    {
        old.Editor.Open(Mistyped);

        var edit = Rename(old.Editor);

        Assert.Equal(Mistyped.Replace("Leon", "Vigo"), edit["changes"][Editor.Sample].AppliedTo(Mistyped));
        Assert.Null(edit["documentChanges"]);
    }

    [Fact]
    public void An_old_client_gets_a_fix_as_a_command_which_the_server_runs()
    {
        old.Editor.Open(Mistyped);
        var command = Assert.Single(Actions(old.Editor).AsArray());

        Assert.Null(old.Editor.Ask("workspace/executeCommand", command));

        var edit = old.Editor.Receive(message => (string)message["method"] == "workspace/applyEdit")["params"]["edit"];
        Assert.Equal(Mistyped.Replace("Luga", "Lugo"), edit["changes"][Editor.Sample].AppliedTo(Mistyped));
        Assert.Equal(["title", "command", "arguments"], command.AsObject().Select(member => member.Key));
        Assert.True((bool)old.Capabilities["codeActionProvider"]);
        Assert.Contains((string)command["command"], old.Capabilities["executeCommandProvider"]["commands"].AsArray().GetValues<string>());
    }

    [Fact]
    public void A_command_for_an_earlier_version_is_refused()
    {
        old.Editor.Open(Mistyped);
        var command = Actions(old.Editor)[0];

        old.Editor.Type("\n", Editor.Range(0, 0, 0, 0));

        Assert.Equal(-32801, (int)old.Editor.Request("workspace/executeCommand", command)["error"]["code"]);
    }

    [Theory]
    [InlineData("""{"command":"no.such","arguments":["file:///maps/sample.trains"]}""", -32602)]
    [InlineData("""{"command":"trainEmpire.showPlan"}""", -32602)]
    [InlineData("""{"command":"trainEmpire.showPlan","arguments":["file:///maps/sample.trains","one"]}""", -32602)]
    [InlineData("""{"command":"trainEmpire.showPlan","arguments":["never:opened",0]}""", -32803)]
    public void A_command_that_cannot_run_gets_an_error(string call, int code)
    {
        old.Editor.Open(Mistyped);

        Assert.Equal(code, (int)old.Editor.Request("workspace/executeCommand", JsonNode.Parse(call))["error"]["code"]);
    }

    [Fact]
    public void A_click_on_a_lens_shows_the_plan_if_the_client_has_no_command_of_its_own()
    {
        modern.Editor.Open(Example.Text + "  [Second]\n" + Example.Scoring(7));
        modern.Editor.Scores();
        var command = modern.Editor.AskAbout("codeLens")[1]["command"];

        modern.Editor.Ask("workspace/executeCommand", command);

        Assert.StartsWith("Score 7 · Scenarios.Score.Sample.Second\n\n1. Train 1: A → B", modern.Editor.ShownMessage());
        Assert.Equal([(string)command["command"]], modern.Capabilities["executeCommandProvider"]["commands"].AsArray().GetValues<string>());
    }

    [Fact]
    public void The_snippet_has_tab_stops_only_for_a_client_that_takes_them()
    {
        Assert.Equal((2, "[${1:Level2}]"), SnippetFor(modern.Editor));
        Assert.Equal((null, "[Level2]"), SnippetFor(old.Editor));

        static (int?, string) SnippetFor(Editor editor)
        {
            editor.Open($"1\n{Example.Scoring(1)}scen");
            var item = editor.AskAt("completion", 5, 4)["items"].AsArray().Single(item => (string)item["label"] == "scenario");
            Assert.Equal(("5:0-4", "0:0-1"), (item["textEdit"]["range"].Span(), item["additionalTextEdits"].Spans()));
            return ((int?)item["insertTextFormat"], ((string)item["textEdit"]["newText"]).Split('\n')[0]);
        }
    }

    [Fact]
    public void An_old_client_gets_no_related_information_and_no_more_folds_than_its_limit()
    {
        var diagnostics = old.Editor.Open("2,0,1\nA 0,0 A 1\nA 0,1 A 1\n" + Example.Text + Example.Text);

        Assert.Null(diagnostics.Single(found => (string)found["code"] == "TRAIN011")["relatedInformation"]);
        Assert.Equal("0 3", old.Editor.AskAbout("foldingRange").All("startLine"));
    }

    [Theory]
    [InlineData(Mistyped, true)]
    [InlineData("2,1,2\nLeon 0,0 Yard1 5\nYard1 0,1 Leon 3\nLeon Leon-Yard2\n", false)]
    public void Only_a_fix_that_is_no_guess_is_preferred(string text, bool isPreferred)
    {
        modern.Editor.Open(text);

        Assert.Equal(isPreferred, (bool)Actions(modern.Editor)[0]["isPreferred"]);
    }

    private static ClientCapabilities Announcing(string json) => new(JsonElement.Parse(json));

    private static JsonNode Rename(Editor editor) =>
        editor.Ask("textDocument/rename", new { textDocument = new { uri = Editor.Sample }, position = Editor.Position(1, 0), newName = "Vigo" });

    private static JsonNode Actions(Editor editor) =>
        editor.Ask("textDocument/codeAction", new { textDocument = new { uri = Editor.Sample }, range = Editor.Range(3, 0, 3, 0) });

    public sealed class OldClient : IDisposable
    {
        /// <summary>It is written in Lua, so its empty options are an array.</summary>
        public OldClient() => Capabilities = Editor.Initialize(
            new { workspace = new { applyEdit = true }, textDocument = new { foldingRange = new { rangeLimit = 2 } } }, Array.Empty<int>());

        internal Editor Editor { get; } = new();

        internal JsonNode Capabilities { get; }

        public void Dispose() => Editor.Dispose();
    }
}
