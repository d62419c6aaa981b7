using System.Text;
using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.RegularExpressions;

namespace TrainEmpire.LanguageServer.Protocol;

/// <summary>
/// Reads the strings that System.Text.Json refuses. An editor's buffer may hold half a surrogate pair, or bytes that are
/// not UTF-8, and if such an edit were dropped, the server's copy of the text would differ from then on.
/// </summary>
internal sealed class BufferTextConverter : JsonConverter<string>
{
    public override string? Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
    {
        try
        {
            return reader.GetString();
        }
        catch (InvalidOperationException) when (reader.TokenType == JsonTokenType.String)
        {
            // The reader has checked the escapes. Every JSON escape means the same in a regular expression, so Regex can undo them.
            return Regex.Unescape(Encoding.UTF8.GetString(reader.ValueSpan));
        }
    }

    public override void Write(Utf8JsonWriter writer, string value, JsonSerializerOptions options) => writer.WriteStringValue(value);

    public override void WriteAsPropertyName(Utf8JsonWriter writer, string value, JsonSerializerOptions options) =>
        writer.WritePropertyName(value);
}
