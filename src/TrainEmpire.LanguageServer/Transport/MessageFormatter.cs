using System.Buffers;
using System.Reflection;
using System.Text;
using System.Text.Json;
using StreamJsonRpc;
using StreamJsonRpc.Protocol;
using TrainEmpire.LanguageServer.Protocol;

namespace TrainEmpire.LanguageServer.Transport;

/// <summary>
/// Turns JSON into messages and back. StreamJsonRpc's own formatters end the connection on a malformed message. This one throws
/// a <see cref="ProtocolError"/> with the message's id, so that the client gets the error which JSON-RPC prescribes.
/// </summary>
internal sealed class MessageFormatter : IJsonRpcMessageTextFormatter
{
    public Encoding Encoding { get; set; } = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);

    public JsonRpcMessage Deserialize(ReadOnlySequence<byte> contentBuffer, Encoding encoding) => Deserialize(contentBuffer);

    public JsonRpcMessage Deserialize(ReadOnlySequence<byte> contentBuffer) => Parse(contentBuffer.ToArray());

    /// <exception cref="ProtocolError">The message is malformed.</exception>
    public static JsonRpcMessage Parse(byte[] content)
    {
        try
        {
            return MessageOf(JsonElement.Parse(content));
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
        // A reply is never answered, even if it is malformed, or the two sides could go on exchanging errors.
        if (!Has("method") && (Has("result") || Has("error")))
        {
            return new JsonRpcResult();
        }

        var id = IdOf(json);
        return json.Member("jsonrpc").AsString() != "2.0" ? throw Invalid("A message must be an object in which 'jsonrpc' is \"2.0\".", id)
            : json.Member("method").AsString() is { } method ? new Request(json.Member("params")) { RequestId = id, Method = method }
            : throw Invalid("'method' must be a string.", id);

        bool Has(string member) => json.Member(member).ValueKind != JsonValueKind.Undefined;
    }

    private static RequestId IdOf(JsonElement json) => json.Member("id") switch
    {
        { ValueKind: JsonValueKind.Undefined } => RequestId.NotSpecified,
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

    /// <summary>A request that passes its whole <c>params</c> as the method's only argument. <c>$/cancelRequest</c> takes just the id.</summary>
    private sealed class Request(JsonElement json) : JsonRpcRequest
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
                return (json.ValueKind == JsonValueKind.Undefined ? null : json.Deserialize(type, ProtocolJson.Default))
                    ?? throw new JsonException("'params' is missing.");
            }
            catch (JsonException failure)
            {
                throw new ProtocolError(JsonRpcErrorCode.InvalidParams, failure.Message);
            }
        }
    }
}
