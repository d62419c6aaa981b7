using System.Buffers;
using System.Reflection;
using System.Text;
using System.Text.Json;
using StreamJsonRpc;
using StreamJsonRpc.Protocol;

namespace TrainEmpire.LanguageServer.Protocol;

/// <summary>
/// Turns JSON into messages and back. The library's own formatters need code generation at run time, which a native
/// binary lacks, and they hang up on a malformed message where the protocol asks for an error.
/// </summary>
internal sealed class MessageFormatter : IJsonRpcMessageTextFormatter
{
    public Encoding Encoding { get; set; } = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);

    public JsonRpcMessage Deserialize(ReadOnlySequence<byte> contentBuffer) => Deserialize(contentBuffer, Encoding);

    /// <exception cref="ProtocolError">The message is malformed.</exception>
    public JsonRpcMessage Deserialize(ReadOnlySequence<byte> contentBuffer, Encoding encoding)
    {
        try
        {
            return encoding is UTF8Encoding
                ? MessageOf(JsonElement.Parse(contentBuffer.ToArray()))
                : throw new ProtocolError(JsonRpcErrorCode.ParseError, $"The content must be UTF-8, not {encoding.WebName}.");
        }
        catch (Exception failure) when (failure is JsonException or InvalidOperationException)
        {
            throw new ProtocolError(JsonRpcErrorCode.ParseError, failure.Message);
        }
    }

    public void Serialize(IBufferWriter<byte> bufferWriter, JsonRpcMessage message)
    {
        using var json = new Utf8JsonWriter(bufferWriter);
        json.WriteStartObject();
        json.WriteString("jsonrpc", "2.0");
        switch (message)
        {
            case JsonRpcRequest request:
                WriteId(request.RequestId, json);
                json.WriteString("method", request.Method);
                if (request.Arguments is not null)
                {
                    Write("params", request.Arguments, json);
                }

                break;
            case JsonRpcResult result:
                WriteId(result.RequestId, json);
                Write("result", result.Result, json);
                break;
            case JsonRpcError { Error: { } detail } error:
                WriteId(error.RequestId, json);
                json.WriteStartObject("error");
                json.WriteNumber("code", (int)detail.Code);
                json.WriteString("message", detail.Message);
                json.WriteEndObject();
                break;
        }

        json.WriteEndObject();
    }

    public object GetJsonText(JsonRpcMessage message) => message;

    private static JsonRpcMessage MessageOf(JsonElement json)
    {
        var id = IdOf(json);
        return (Member(json, "method"), Member(json, "params")) switch
        {
            _ when Member(json, "jsonrpc") is not { ValueKind: JsonValueKind.String } version || !version.ValueEquals("2.0") =>
                throw Invalid("A message must be an object in which 'jsonrpc' is \"2.0\".", id),
            (null, _) when (Member(json, "result") ?? Member(json, "error")) is not null => new JsonRpcResult { RequestId = id },
            (not { ValueKind: JsonValueKind.String }, _) => throw Invalid("'method' must be a string.", id),
            ({ } method, var parameters) => new Request(parameters) { RequestId = id, Method = method.GetString() },
        };
    }

    private static JsonElement? Member(JsonElement? json, string name) =>
        json is { ValueKind: JsonValueKind.Object } members && members.TryGetProperty(name, out var member) ? member : null;

    private static RequestId IdOf(JsonElement? json) => Member(json, "id") switch
    {
        null => RequestId.NotSpecified,
        { ValueKind: JsonValueKind.String } id => new RequestId(id.GetString()),
        { ValueKind: JsonValueKind.Number } id when id.TryGetInt64(out long number) => new RequestId(number),
        _ => throw Invalid("'id' must be a whole number or a string.", RequestId.Null),
    };

    private static ProtocolError Invalid(string message, RequestId id) =>
        new(JsonRpcErrorCode.InvalidRequest, message, id.IsEmpty ? null : id);

    private static void WriteId(RequestId id, Utf8JsonWriter json)
    {
        if (id.Number is { } number)
        {
            json.WriteNumber("id", number);
        }
        else if (!id.IsEmpty)
        {
            json.WriteString("id", id.String);
        }
    }

    private static void Write(string name, object? value, Utf8JsonWriter json)
    {
        json.WritePropertyName(name);
        JsonSerializer.Serialize(json, value, value?.GetType() ?? typeof(string), ProtocolJson.Default);
    }

    /// <summary>A method takes all of its parameters as one object.</summary>
    private sealed class Request(JsonElement? json) : JsonRpcRequest
    {
        public override ArgumentMatchResult TryGetTypedArguments(
            ReadOnlySpan<ParameterInfo> parameters,
            ReadOnlySpan<string?> parameterNames,
            Span<object?> typedArguments)
        {
            if (parameters is [var only])
            {
                typedArguments[0] = only.ParameterType == typeof(RequestId) ? IdOf(json) : As(only.ParameterType);
            }

            return ArgumentMatchResult.Success;
        }

        private object As(Type type)
        {
            try
            {
                return json?.Deserialize(type, ProtocolJson.Default) ?? throw new JsonException("'params' is missing.");
            }
            catch (JsonException failure)
            {
                throw new ProtocolError(JsonRpcErrorCode.InvalidParams, failure.Message);
            }
        }
    }
}
