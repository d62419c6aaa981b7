using System.Diagnostics;
using System.Globalization;
using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace TrainEmpire.Tests.Support;

/// <summary>
/// Plays an editor to the language server's real process. It shares no code with the server, and fails on any output
/// that is not the protocol.
/// </summary>
internal sealed class Editor : IDisposable
{
    public const string Sample = "file:///maps/sample.trains";

    private static readonly object Modern = new
    {
        workspace = new { applyEdit = true, workspaceEdit = new { documentChanges = true }, codeLens = new { refreshSupport = true } },
        textDocument = new
        {
            codeAction = new
            {
                codeActionLiteralSupport = new { codeActionKind = new { valueSet = new[] { "quickfix" } } },
                isPreferredSupport = true,
            },
            completion = new { completionItem = new { snippetSupport = true } },
            publishDiagnostics = new { relatedInformation = true, versionSupport = true },
            hover = new { contentFormat = new[] { "markdown" } },
            documentSymbol = new { hierarchicalDocumentSymbolSupport = true },
            rename = new { prepareSupport = true },
        },
    };

    private readonly Process _server;
    private readonly BufferedStream _output;
    private readonly Task<string> _error;
    private readonly Timer _watchdog;
    private readonly List<JsonNode> _unclaimed = [];
    private int _id;
    private int _version;

    /// <param name="command">What runs the tool; by default the one that was built with the tests.</param>
    public Editor(string[] command = null, string[] options = null)
    {
        _server = ToolProcess.Start([.. command ?? ToolProcess.Command, "lsp", .. options ?? []]);
        _output = new BufferedStream(_server.StandardOutput.BaseStream, 1 << 16);
        _error = _server.StandardError.ReadToEndAsync();
        _watchdog = new Timer(_ => _server.Kill());
    }

    public static object Position(int line, int character) => new { line, character };

    public static object Range(int line, int character, int endLine, int endCharacter) =>
        new { start = Position(line, character), end = Position(endLine, endCharacter) };

    /// <returns>The server's capabilities.</returns>
    public JsonNode Initialize(object capabilities = null, object options = null)
    {
        var result = Ask(
            "initialize",
            new { processId = Environment.ProcessId, capabilities = capabilities ?? Modern, initializationOptions = options });
        Notify("initialized", new { });
        return result["capabilities"];
    }

    /// <returns>The diagnostics.</returns>
    public JsonArray Open(string text, string uri = Sample)
    {
        Notify("textDocument/didOpen", new { textDocument = new { uri, languageId = "trains", version = ++_version, text } });
        return Diagnostics();
    }

    /// <param name="range">Null for the whole text.</param>
    public void Type(string text, object range, string uri = Sample) =>
        Notify("textDocument/didChange", new { textDocument = new { uri, version = ++_version }, contentChanges = new[] { new { range, text } } });

    /// <summary>Waits for the diagnostics of the latest version.</summary>
    public JsonArray Diagnostics() => Receive(message =>
        (string)message["method"] == "textDocument/publishDiagnostics"
        && (int?)message["params"]["version"] == _version)["params"]["diagnostics"].AsArray();

    /// <summary>Asks for the code lenses whenever the server says to, until no search is left.</summary>
    public string[] Scores(string uri = Sample)
    {
        string[] titles;
        while ((titles = Lenses(uri)).Any(title => title.StartsWith("Searching", StringComparison.Ordinal)))
        {
            var refresh = Receive(message => (string)message["method"] == "workspace/codeLens/refresh");
            Send($$"""{"jsonrpc":"2.0","id":{{refresh["id"].ToJsonString()}},"result":null}""");
        }

        return titles;
    }

    /// <summary>Waits for the next message to the user.</summary>
    public string ShownMessage() => (string)Receive(message => (string)message["method"] == "window/showMessage")["params"]["message"];

    public string[] Lenses(string uri = Sample) =>
        [.. AskAbout("codeLens", uri).AsArray().Select(lens => (string)lens["command"]["title"])];

    public JsonNode AskAbout(string feature, string uri = Sample) => Ask($"textDocument/{feature}", new { textDocument = new { uri } });

    public JsonNode AskAt(string method, int line, int character) =>
        Ask(
            method.Contains('/') ? method : $"textDocument/{method}",
            new { textDocument = new { uri = Sample }, position = Position(line, character) });

    public JsonNode Ask(string method, object parameters)
    {
        var reply = Request(method, parameters).AsObject();
        return reply.TryGetPropertyValue("result", out var result) ? result : throw new InvalidOperationException(reply.ToJsonString());
    }

    /// <returns>The whole reply.</returns>
    public JsonNode Request(string method, object parameters = null)
    {
        Send(JsonSerializer.Serialize(new { jsonrpc = "2.0", id = ++_id, method, @params = parameters }));
        return Receive(message => message["method"] is null && message["id"]?.ToJsonString() == $"{_id}");
    }

    public void Notify(string method, object parameters = null) =>
        Send(JsonSerializer.Serialize(new { jsonrpc = "2.0", method, @params = parameters }));

    public void Send(string content, string headers = "") => Send(Encoding.UTF8.GetBytes(content), headers);

    public void Send(byte[] content, string headers = "") =>
        Write([.. Encoding.ASCII.GetBytes($"Content-Length: {content.Length}\r\n{headers}\r\n"), .. content]);

    public void Write(byte[] bytes)
    {
        _server.StandardInput.BaseStream.Write(bytes);
        _server.StandardInput.BaseStream.Flush();
    }

    /// <summary>The first message, of those that nobody has taken, which meets a condition.</summary>
    public JsonNode Receive(Predicate<JsonNode> condition)
    {
        _watchdog.Change(ToolProcess.Patience, Timeout.InfiniteTimeSpan);
        while (!_unclaimed.Exists(condition))
        {
            _unclaimed.Add(Read() ?? throw new EndOfStreamException($"The server ended or hung: {_error.Result}"));
        }

        _watchdog.Change(Timeout.Infinite, Timeout.Infinite);
        var message = _unclaimed.Find(condition);
        _unclaimed.Remove(message);
        return message;
    }

    public void CloseInput() => _server.StandardInput.Close();

    /// <returns>The exit status, and what went to standard error.</returns>
    public (int Status, string Error) WaitForExit()
    {
        _watchdog.Change(ToolProcess.Patience, Timeout.InfiniteTimeSpan);
        while (Read() is { } message)
        {
            _unclaimed.Add(message);
        }

        _server.WaitForExit();
        return (_server.ExitCode, _error.Result);
    }

    public void Dispose()
    {
        _watchdog.Dispose();
        _server.Kill();
        _server.Dispose();
    }

    private JsonNode Read()
    {
        const string Name = "Content-Length: ", End = "\r\n\r\n";
        string header = "";
        for (int next; !header.EndsWith(End, StringComparison.Ordinal) && (next = _output.ReadByte()) >= 0;)
        {
            header += (char)next;
        }

        if (header.Length == 0)
        {
            return null;
        }

        byte[] content = header.StartsWith(Name, StringComparison.Ordinal)
            ? new byte[int.Parse(header[Name.Length..^End.Length], CultureInfo.InvariantCulture)]
            : throw new InvalidDataException($"Not the protocol: {header}");
        _output.ReadExactly(content);
        return JsonNode.Parse(content);
    }
}
