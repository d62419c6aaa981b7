using StreamJsonRpc;
using StreamJsonRpc.Protocol;
using TrainEmpire.Diagnostics;

namespace TrainEmpire.LanguageServer.Protocol;

/// <summary>Calls the server's methods, one at a time in the order of the messages, until each first awaits.</summary>
/// <param name="log">Hears of bugs, and of notifications that fail, since those have no reply.</param>
internal sealed class RpcConnection(Channel channel, TextWriter log) : JsonRpc(channel)
{
    protected override JsonRpcError.ErrorDetail CreateErrorDetails(JsonRpcRequest request, Exception exception)
    {
        bool isBug = exception is not (ProtocolError or IOException);
        if (isBug || request.IsNotification)
        {
            log.WriteLine($"train-empire: {Wording.Printable($"{request.Method}")}: {(isBug ? exception : exception.Message)}");
        }

        return (exception as ProtocolError ?? new ProtocolError(JsonRpcErrorCode.InternalError, exception.Message)).Detail;
    }
}
