using System.IO.Pipelines;
using Microsoft.VisualStudio.Threading;
using StreamJsonRpc;
using StreamJsonRpc.Protocol;

namespace TrainEmpire.LanguageServer.Protocol;

/// <summary>
/// The messages to and from the client. It answers those that are malformed or come at the wrong stage of the protocol's
/// life cycle, so the server's methods see neither.
/// </summary>
internal sealed class Channel(Stream input, Stream output) : IJsonRpcMessageHandler, IDisposable
{
    private readonly HeaderDelimitedMessageHandler _wire = new(PipeWriter.Create(output), PipeReader.Create(input), new MessageFormatter());
    private readonly SemaphoreSlim _replies = new(0);
    private long _requests;
    private long _ownRequests;
    private volatile Stage _stage;

    private enum Stage
    {
        New,
        Running,
        ShutDown,
    }

    public bool IsShutDown => _stage == Stage.ShutDown;

    public bool CanRead => true;

    public bool CanWrite => true;

    public IJsonRpcMessageFormatter Formatter => _wire.Formatter;

    /// <returns>Null at 'exit' or at the end of the input, once every request has its reply.</returns>
    public async ValueTask<JsonRpcMessage?> ReadAsync(CancellationToken cancellationToken)
    {
        while (await NextAsync(cancellationToken) is { } message and not JsonRpcRequest { Method: "exit" })
        {
            if (message is JsonRpcRequest request && await AdmitAsync(request, cancellationToken))
            {
                return request;
            }
        }

        for (; _requests > 0; _requests--)
        {
            await _replies.WaitAsync(cancellationToken);
        }

        return null;
    }

    public async ValueTask WriteAsync(JsonRpcMessage jsonRpcMessage, CancellationToken cancellationToken)
    {
        await _wire.WriteAsync(jsonRpcMessage, cancellationToken);
        _replies.Release();
    }

    /// <summary>Messages go out in the order of the calls.</summary>
    public void Notify(string method, object? parameters = null) => Send(new JsonRpcRequest { Method = method, Arguments = parameters });

    /// <summary>Sends a request whose reply is of no interest.</summary>
    public void Ask(string method) =>
        Send(new JsonRpcRequest { Method = method, RequestId = new(Interlocked.Increment(ref _ownRequests)) });

    /// <summary>Until this is called, the client gets nothing but errors.</summary>
    public void Open() => _stage = Stage.Running;

    public void Dispose() => _wire.DisposeAsync().Forget();

    private void Send(JsonRpcRequest message)
    {
        if (_stage == Stage.Running)
        {
            _wire.WriteAsync(message, CancellationToken.None).AsTask().Forget();
        }
    }

    private async Task<JsonRpcMessage?> NextAsync(CancellationToken cancellation)
    {
        while (true)
        {
            try
            {
                return await _wire.ReadAsync(cancellation);
            }
            catch (ProtocolError error)
            {
                await _wire.WriteAsync(error.Reply, cancellation);
            }
            catch (ArgumentOutOfRangeException)
            {
                await _wire.WriteAsync(new ProtocolError(JsonRpcErrorCode.ParseError, "The message is empty.").Reply, cancellation);
            }
        }
    }

    private async Task<bool> AdmitAsync(JsonRpcRequest request, CancellationToken cancellation)
    {
        // What may follow 'initialize' depends on whether it succeeds.
        for (; _stage == Stage.New && _requests > 0; _requests--)
        {
            await _replies.WaitAsync(cancellation);
        }

        ProtocolError? refusal = (_stage, request.Method) switch
        {
            (Stage.New, not "initialize") => new(ProtocolError.ServerNotInitialized, "'initialize' must come first.", request.RequestId),
            (Stage.Running, "initialize") => new(JsonRpcErrorCode.InvalidRequest, "The server is initialized already.", request.RequestId),
            (Stage.ShutDown, _) => new(JsonRpcErrorCode.InvalidRequest, "Only 'exit' may follow 'shutdown'.", request.RequestId),
            _ => null,
        };
        if (refusal is null)
        {
            _requests += request.IsResponseExpected ? 1 : 0;
            if (request.Method == "shutdown")
            {
                _stage = Stage.ShutDown;
            }
        }
        else if (request.IsResponseExpected)
        {
            await _wire.WriteAsync(refusal.Reply, cancellation);
        }

        return refusal is null;
    }
}
