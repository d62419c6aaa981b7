using System.Text;

namespace TrainEmpire.Tests.LanguageServer;

public class ProtocolTests(RunningServer server) : IClassFixture<RunningServer>
{
    private readonly Editor _editor = server.Editor;

    [Fact]
    public void Each_stage_of_the_life_cycle_takes_only_its_own_messages()
    {
        using var editor = new Editor();
        editor.Notify("textDocument/didOpen", new { textDocument = new { uri = Editor.Sample, text = Example.Text } });
        Assert.Equal(-32002, ErrorOf(editor, "textDocument/hover"));
        Assert.Equal(-32002, ErrorOf(editor, "no/such"));
        Assert.Equal(-32602, ErrorOf(editor, "initialize", new { }));

        editor.Initialize();
        Assert.Null(editor.AskAbout("codeLens"));
        Assert.Equal(-32600, ErrorOf(editor, "initialize", new { capabilities = new { } }));

        Assert.Null(editor.Ask("shutdown", null));
        Assert.Equal(-32600, ErrorOf(editor, "textDocument/hover"));

        editor.Notify("exit");
        Assert.Equal((0, ""), editor.WaitForExit());
    }

    [Fact]
    public void Exit_with_no_shutdown_is_status_1()
    {
        using var editor = new Editor();
        editor.Initialize();
        editor.Notify("exit");

        Assert.Equal((1, ""), editor.WaitForExit());
    }

    [Fact]
    public void The_end_of_the_input_ends_the_server_after_its_last_reply()
    {
        using var editor = new Editor();
        editor.Send("""{"jsonrpc":"2.0","id":1,"method":"initialize","params":{"capabilities":{}}}""");
        editor.Notify(
            "textDocument/didOpen",
            new { textDocument = new { uri = "a:b", text = File.ReadAllText(Repository.Corpus("rail-32.trains")) } });
        editor.Send("""{"jsonrpc":"2.0","id":"last","method":"textDocument/foldingRange","params":{"textDocument":{"uri":"a:b"}}}""");
        editor.CloseInput();

        Assert.Equal((1, ""), editor.WaitForExit());
        Assert.Equal(30, editor.Receive(message => $"{message["id"]}" == "last")["result"].AsArray().Count);
    }

    [Theory]
    [InlineData("5,2,3\n")]
    [InlineData("Content-Length: many\r\n\r\n")]
    [InlineData("Content-Type: text/plain\r\n\r\n{}")]
    [InlineData("Content-Length: -2\r\n\r\n{}")]
    [InlineData("Content-Length: 2000000000\r\n\r\n{}")]
    [InlineData("Content-Length: 9\r\n\r\n{}")]
    public void A_broken_header_ends_the_server_with_the_cause(string input)
    {
        using var editor = new Editor();
        editor.Write(Encoding.ASCII.GetBytes(input));
        editor.CloseInput();

        var (status, error) = editor.WaitForExit();

        Assert.Equal(1, status);
        Assert.Matches(@"\Atrain-empire: the input is not the Language Server Protocol: .*\n\z", error);
    }

    [Theory]
    [InlineData("", "null", -32700)]
    [InlineData("{\"jsonrpc\":", "null", -32700)]
    [InlineData("[]", "null", -32600)]
    [InlineData("""{"jsonrpc":"2.0","id":"a"}""", "\"a\"", -32600)]
    [InlineData("""{"jsonrpc":"2.0","id":"b","method":7}""", "\"b\"", -32600)]
    [InlineData("""{"jsonrpc":"2.0","id":{},"method":"shutdown"}""", "null", -32600)]
    [InlineData("""{"id":"c","method":"shutdown"}""", "\"c\"", -32600)]
    [InlineData("""{"jsonrpc":"2.0","id":"d","method":"no/such"}""", "\"d\"", -32601)]
    [InlineData("""{"jsonrpc":"2.0","id":"e","method":"$/no/such"}""", "\"e\"", -32601)]
    [InlineData("""{"jsonrpc":"2.0","id":"f","method":"ToString"}""", "\"f\"", -32601)]
    [InlineData("""{"jsonrpc":"2.0","id":"g","method":"textDocument/hover"}""", "\"g\"", -32602)]
    [InlineData("""{"jsonrpc":"2.0","id":"h","method":"textDocument/hover","params":[1]}""", "\"h\"", -32602)]
    [InlineData("""{"jsonrpc":"2.0","id":"i","method":"textDocument/hover","params":{"textDocument":{"uri":"a:b"}}}""", "\"i\"", -32602)]
    [InlineData("""{"jsonrpc":"2.0","id":"j","method":"textDocument/codeLens","params":{"textDocument":{"uri":null}}}""", "\"j\"", -32602)]
    public void A_malformed_message_gets_its_error_and_the_server_goes_on(string content, string id, int code)
    {
        _editor.Send(content);

        var reply = _editor.Receive(message => message["error"] is not null).AsObject();

        Assert.True(reply.ContainsKey("id"));
        Assert.Equal((id, code), (reply["id"]?.ToJsonString() ?? "null", (int)reply["error"]["code"]));
        Assert.Equal("TRAIN106", _editor.Open("").All("code"));
    }

    [Theory]
    [InlineData("""{"jsonrpc":"2.0","method":"no/such"}""")]
    [InlineData("""{"jsonrpc":"2.0","method":"$/cancelRequest","params":{"id":"long gone"}}""")]
    [InlineData("""{"jsonrpc":"2.0","method":"textDocument/didOpen","params":{}}""")]
    [InlineData("""{"jsonrpc":"2.0","method":"textDocument/didClose","params":{"textDocument":{"uri":"never:opened"}}}""")]
    [InlineData("""{"jsonrpc":"2.0","id":99999,"result":null}""")]
    [InlineData("""{"jsonrpc":"2.0","id":null,"error":{"code":-32700,"message":""}}""")]
    [InlineData("""{"jsonrpc":"2.0","method":"$/setTrace","params":{"value":"verbose"}}""")]
    [InlineData("""{"jsonrpc":"2.0","method":"workspace/didChangeConfiguration","params":{"settings":[]}}""")]
    public void What_takes_no_reply_gets_none(string content)
    {
        _editor.Send(content);
        _editor.Send("""{"jsonrpc":"2.0","id":"next","method":"no/such"}""");

        Assert.Equal("next", (string)_editor.Receive(message => message["method"] is null)["id"]);
    }

    [Theory]
    [InlineData("utf-8", -32601)]
    [InlineData("utf8", -32601)]
    [InlineData("\"utf-8\"", -32601)]
    [InlineData("UTF-8; other=1", -32601)]
    [InlineData("latin1", -32700)]
    [InlineData("unknown", -32700)]
    public void Content_must_be_utf8(string charset, int code)
    {
        _editor.Send("""{"jsonrpc":"2.0","id":"k","method":"no/such"}""", $"Content-Type: application/vscode-jsonrpc; charset={charset}\r\n");

        Assert.Equal(code, (int)_editor.Receive(message => message["error"] is not null)["error"]["code"]);
    }

    [Theory]
    [InlineData("content-length: 45\r\ncontent-type: application/vscode-jsonrpc; CHARSET=utf-8\r\n\r\n")]
    [InlineData("CONTENT-LENGTH:45 \r\n\r\n")]
    [InlineData("X-Other: a:b\r\nContent-Type: application/json\r\nContent-Length: 45\r\n\r\n")]
    public void Headers_follow_the_rules_of_http_and_may_arrive_in_pieces(string headers)
    {
        Array.ForEach(Encoding.ASCII.GetBytes(headers + """{"jsonrpc":"2.0","id":"l","method":"no/such"}"""), one => _editor.Write([one]));

        Assert.Equal("l", (string)_editor.Receive(message => message["error"] is not null)["id"]);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void The_server_ends_with_its_editor_though_the_input_stays_open(bool isOnCommandLine)
    {
        using var named = ToolProcess.Start([.. ToolProcess.Command, "lsp"]);
        using var editor = new Editor(options: isOnCommandLine ? [$"--clientProcessId={named.Id}"] : []);
        editor.Ask("initialize", new { processId = isOnCommandLine ? (int?)null : named.Id, capabilities = new { } });
        Assert.Equal("TRAIN106", editor.Open("").All("code"));

        named.Kill();

        Assert.Equal((1, ""), editor.WaitForExit());
    }

    [Fact]
    public void A_cancelled_request_is_still_answered()
    {
        _editor.Open("");
        _editor.Type(string.Concat(Enumerable.Repeat(Example.Text, 9_000)), null);
        _editor.Send(
            $$$$"""{"jsonrpc":"2.0","id":"slow","method":"textDocument/foldingRange","params":{"textDocument":{"uri":"{{{{Editor.Sample}}}}"}}}""");
        _editor.Notify("$/cancelRequest", new { id = "slow" });

        var reply = _editor.Receive(message => $"{message["id"]}" == "slow");

        Assert.True(reply["result"]?.AsArray().Count == 9_000 || (int)reply["error"]["code"] == -32800);
    }

    private static int ErrorOf(Editor editor, string method, object parameters = null) =>
        (int)editor.Request(method, parameters)["error"]["code"];
}
