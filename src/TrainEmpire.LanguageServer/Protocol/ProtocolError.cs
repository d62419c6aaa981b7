using StreamJsonRpc;
using StreamJsonRpc.Protocol;

namespace TrainEmpire.LanguageServer.Protocol;

/// <summary>Makes the reply to a request an error, with a code from the specification.</summary>
internal sealed class ProtocolError(JsonRpcErrorCode code, string message, RequestId? id = null) : Exception(message)
{
    public const JsonRpcErrorCode ServerNotInitialized = (JsonRpcErrorCode)(-32002);
    public const JsonRpcErrorCode ContentModified = (JsonRpcErrorCode)(-32801);
    public const JsonRpcErrorCode RequestFailed = (JsonRpcErrorCode)(-32803);

    public JsonRpcError.ErrorDetail Detail => new() { Code = code, Message = Message };

    /// <summary>The whole reply, for a message that is refused before it reaches a method.</summary>
    public JsonRpcError Reply => new() { RequestId = id ?? RequestId.Null, Error = Detail };
}
