using System.Runtime.InteropServices;
using System.Text;
using System.Text.Json;
using TrainEmpire.Cli.Host;
using TrainEmpire.Diagnostics;
using TrainEmpire.Text;

namespace TrainEmpire.Cli.Files;

/// <summary>A JSON file that can tell the line and column of each of its values, for errors.</summary>
internal sealed class JsonText : IDisposable
{
    private readonly string _path;
    private readonly byte[] _utf8;
    private readonly JsonDocument _document;

    /// <param name="bytes">UTF-8, or the UTF-16 that Windows PowerShell writes when output is redirected.</param>
    /// <exception cref="CommandException">The text is not JSON.</exception>
    public JsonText(string path, byte[] bytes)
    {
        (_path, _utf8) = (path, Encoding.UTF8.GetBytes(Decoding.Decode(bytes, bytes.Length, out _)));
        try
        {
            _document = JsonDocument.Parse(_utf8);
        }
        catch (JsonException failure)
        {
            int offset = StartOfLine(failure.LineNumber ?? 0) + (int)(failure.BytePositionInLine ?? 0);

            // The sentences after the first are advice for programmers, and a position that counts bytes from zero.
            string cause = offset >= _utf8.Length ? "it ends too early" : failure.Message.Split(". ")[0];
            throw Error(offset, $"this is not JSON: {(cause.Length > 120 ? Wording.Shortened(cause) : cause)}");
        }
    }

    public JsonElement Root => _document.RootElement;

    /// <summary>A member of an object, in any letter case, because serializers differ in that. Null if it is absent or null.</summary>
    public JsonElement? Member(JsonElement owner, string name) =>
        owner.EnumerateObject().Where(member => Ascii.EqualsIgnoreCase(JsonMarshal.GetRawUtf8PropertyName(member), name)).ToArray() switch
        {
            [] or [{ Value.ValueKind: JsonValueKind.Null }] => null,
            [var only] => only.Value,
            var several => throw Error(several[1].Value, $"\"{name}\" is given twice"),
        };

    /// <summary>A member that is a string, or null if it is absent or null.</summary>
    public string? Text(JsonElement owner, string name)
    {
        var member = Member(owner, name);
        try
        {
            return member?.GetString();
        }
        catch (InvalidOperationException)
        {
            // It is no string, or it has the escape of half a surrogate pair.
            throw Error(member!.Value, $"\"{name}\" must be text in quotes");
        }
    }

    public CommandException Error(JsonElement at, string message) => Error(OffsetOf(at), message);

    public void Dispose() => _document.Dispose();

    private int OffsetOf(JsonElement value) => _utf8.AsSpan().Overlaps(JsonMarshal.GetRawUtf8Value(value), out int offset) ? offset : 0;

    private int StartOfLine(long line)
    {
        int start = 0;
        for (; line > 0; line--)
        {
            start += _utf8.AsSpan(start).IndexOf((byte)'\n') + 1;
        }

        return start;
    }

    private CommandException Error(int offset, string message)
    {
        var before = _utf8.AsSpan(0, Math.Min(offset, _utf8.Length));
        int line = before.Count((byte)'\n') + 1, column = Encoding.UTF8.GetCharCount(before[(before.LastIndexOf((byte)'\n') + 1)..]) + 1;
        return new CommandException(ExitStatus.BadInput, message) { Origin = $"{_path}({line},{column}): error" };
    }
}
