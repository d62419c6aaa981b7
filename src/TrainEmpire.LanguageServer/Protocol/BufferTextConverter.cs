using System.Text;
using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.RegularExpressions;

namespace TrainEmpire.LanguageServer.Protocol;

/// <summary>
/// Reads the strings that System.Text.Json refuses. An editor's buffer may hold half a surrogate pair, or bytes that are
/// not UTF-8, and to drop such an edit would put the server out of step for good.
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
            // The reader has checked the escapes, and each of JSON's means the same in a regular expression.
            return Regex.Unescape(Encoding.UTF8.GetString(reader.ValueSpan));
        }
    }

    public override void Write(Utf8JsonWriter writer, string value, JsonSerializerOptions options) => writer.WriteStringValue(value);

    public override void WriteAsPropertyName(Utf8JsonWriter writer, string value, JsonSerializerOptions options) =>
        writer.WritePropertyName(value);
}
