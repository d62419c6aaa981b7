using System.IO.Pipelines;
using Microsoft.VisualStudio.Threading;
using StreamJsonRpc;
using StreamJsonRpc.Protocol;
using TrainEmpire.LanguageServer.Protocol;

namespace TrainEmpire.LanguageServer.Transport;

/// <summary>
/// The messages to and from the client. It answers those that are malformed or come at the wrong stage of the protocol's
/// life cycle, so the server's methods see neither.
/// </summary>
internal sealed class Channel(Stream input, Stream output) : IJsonRpcMessageHandler, IDisposable
{
    private readonly MessageReader _reader = new(input);
    private readonly HeaderDelimitedMessageHandler _writer = new(PipeWriter.Create(output), reader: null, new MessageFormatter());
    private readonly SemaphoreSlim _replies = new(0);
    private long _repliesToAwait;
    private long _lastSentId;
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

    public IJsonRpcMessageFormatter Formatter => _writer.Formatter;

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

        for (; _repliesToAwait > 0; _repliesToAwait--)
        {
            await _replies.WaitAsync(cancellationToken);
        }

        return null;
    }

    public async ValueTask WriteAsync(JsonRpcMessage jsonRpcMessage, CancellationToken cancellationToken)
    {
        await _writer.WriteAsync(jsonRpcMessage, cancellationToken);
        _replies.Release();
    }

    /// <summary>Messages go out in the order of the calls.</summary>
    public void Notify(string method, object? parameters = null) => Send(new JsonRpcRequest { Method = method, Arguments = parameters });

    public void ShowMessage(MessageType type, string message) => Notify("window/showMessage", new ShowMessageParams(type, message));

    /// <summary>Sends a request whose reply is of no interest.</summary>
    public void Ask(string method, object? parameters = null) =>
        Send(new JsonRpcRequest { Method = method, Arguments = parameters, RequestId = new(Interlocked.Increment(ref _lastSentId)) });

    /// <summary>Marks 'initialize' as done. Before that, other requests are refused and nothing is sent unasked.</summary>
    public void Open() => _stage = Stage.Running;

    public void Dispose() => _writer.DisposeAsync().Forget();

    private void Send(JsonRpcRequest message)
    {
        if (_stage == Stage.Running)
        {
            _writer.WriteAsync(message, CancellationToken.None).AsTask().Forget();
        }
    }

    private async Task<JsonRpcMessage?> NextAsync(CancellationToken cancellation)
    {
        while (true)
        {
            try
            {
                return await _reader.ReadAsync(cancellation) is { } content ? MessageFormatter.Parse(content) : null;
            }
            catch (ProtocolError error)
            {
                await _writer.WriteAsync(error.Reply, cancellation);
            }
        }
    }

    private async Task<bool> AdmitAsync(JsonRpcRequest request, CancellationToken cancellation)
    {
        // A message behind 'initialize' waits for its reply, because it is admitted only if 'initialize' succeeds.
        for (; _stage == Stage.New && _repliesToAwait > 0; _repliesToAwait--)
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
            _repliesToAwait += request.IsResponseExpected ? 1 : 0;
            if (request.Method == "shutdown")
            {
                _stage = Stage.ShutDown;
            }
        }
        else if (request.IsResponseExpected)
        {
            await _writer.WriteAsync(refusal.Reply, cancellation);
        }

        return refusal is null;
    }
}
