using StreamJsonRpc;
using StreamJsonRpc.Protocol;
using TrainEmpire.Core.Diagnostics;

namespace TrainEmpire.Cli.Server.Protocol;

/// <summary>Calls the server's methods, one at a time in the order of the messages, until each first awaits.</summary>
/// <param name="log">Hears of the notifications that fail, since they have no reply.</param>
internal sealed class Connection(Channel channel, TextWriter log) : JsonRpc(channel)
{
    protected override JsonRpcError.ErrorDetail CreateErrorDetails(JsonRpcRequest request, Exception exception)
    {
        if (request.IsNotification || exception is not ProtocolError)
        {
            log.WriteLine($"train-empire: {Wording.Printable($"{request.Method}")}: {(exception is ProtocolError ? exception.Message : exception)}");
        }

        return (exception as ProtocolError ?? new ProtocolError(JsonRpcErrorCode.InternalError, exception.Message)).Detail;
    }
}
