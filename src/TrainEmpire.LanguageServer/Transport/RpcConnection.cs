using StreamJsonRpc;
using StreamJsonRpc.Protocol;
using TrainEmpire.Diagnostics;
using TrainEmpire.LanguageServer.Protocol;

namespace TrainEmpire.LanguageServer.Transport;

/// <summary>Calls the server's methods in the order of the messages. The next method starts when the one before has ended or awaits.</summary>
/// <param name="log">Where bugs are reported, and notifications that fail, since a notification has no reply to carry its error.</param>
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
