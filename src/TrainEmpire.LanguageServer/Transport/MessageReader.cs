using System.Globalization;
using System.Text;
using StreamJsonRpc.Protocol;
using TrainEmpire.Diagnostics;
using TrainEmpire.LanguageServer.Protocol;

namespace TrainEmpire.LanguageServer.Transport;

/// <summary>
/// Splits the input into messages by their headers. The headers follow HTTP's rules, so a name may have any letter case and a
/// charset may be quoted. StreamJsonRpc's own reader ends the connection on both.
/// </summary>
internal sealed class MessageReader(Stream input)
{
    private const int MaxHeaderLength = 4_096;

    private readonly byte[] _buffer = new byte[1 << 16];
    private Memory<byte> _unread;

    /// <returns>The content of the next message; null at the end of the input.</returns>
    /// <exception cref="ProtocolError">The content is not UTF-8. It has been skipped.</exception>
    /// <exception cref="InvalidDataException">The headers are broken, so nothing tells where the next message starts.</exception>
    public async Task<byte[]?> ReadAsync(CancellationToken cancellation)
    {
        if (!await FillAsync(cancellation))
        {
            return null;
        }

        Dictionary<string, string> headers = new(StringComparer.OrdinalIgnoreCase);
        while (await ReadLineAsync(cancellation) is not "" and var line)
        {
            if (line.Split(':', 2, StringSplitOptions.TrimEntries) is not [var name, var value])
            {
                throw new InvalidDataException($"{Wording.Quote(line)} is no header.");
            }

            headers[name] = value;
        }

        byte[] content = await ReadContentAsync(LengthIn(headers), cancellation);
        return CharsetIn(headers) is not ("utf-8" or "utf8") and var charset
            ? throw new ProtocolError(JsonRpcErrorCode.ParseError, $"The content must be UTF-8, not {Wording.Quote(charset)}.")
            : content;
    }

    private static int LengthIn(Dictionary<string, string> headers) =>
        !headers.TryGetValue("Content-Length", out string? text) ? throw new InvalidDataException("A message has no Content-Length.")
        : int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out int length) ? length
        : throw new InvalidDataException($"The Content-Length {Wording.Quote(text)} is no number of bytes.");

    private static string CharsetIn(Dictionary<string, string> headers) =>
        headers.GetValueOrDefault("Content-Type", "").ToLowerInvariant().Split(';')
            .Select(parameter => parameter.Split('=', 2, StringSplitOptions.TrimEntries) is ["charset", var value] ? value.Trim('"') : null)
            .FirstOrDefault(charset => charset is not null) ?? "utf-8";

    private async Task<string> ReadLineAsync(CancellationToken cancellation)
    {
        var line = new StringBuilder();
        while (line.Length <= MaxHeaderLength)
        {
            char next = (char)(await TakeAsync(1, cancellation)).Span[0];
            if (next == '\n')
            {
                return line.ToString().TrimEnd('\r');
            }

            line.Append(next);
        }

        throw new InvalidDataException($"A header is longer than {Wording.Count(MaxHeaderLength, "byte")}.");
    }

    /// <summary>The content grows as it arrives, so a false length cannot exhaust the memory.</summary>
    private async Task<byte[]> ReadContentAsync(int length, CancellationToken cancellation)
    {
        using var content = new MemoryStream();
        while (content.Length < length)
        {
            await content.WriteAsync(await TakeAsync(length - (int)content.Length, cancellation), cancellation);
        }

        return content.ToArray();
    }

    /// <returns>At least one byte. They are valid until the next call.</returns>
    private async ValueTask<Memory<byte>> TakeAsync(int most, CancellationToken cancellation)
    {
        if (!await FillAsync(cancellation))
        {
            throw new InvalidDataException("It ends in the middle of a message.");
        }

        var taken = _unread[..Math.Min(most, _unread.Length)];
        _unread = _unread[taken.Length..];
        return taken;
    }

    /// <returns>False at the end of the input.</returns>
    private async ValueTask<bool> FillAsync(CancellationToken cancellation)
    {
        if (_unread.IsEmpty)
        {
            _unread = _buffer.AsMemory(0, await input.ReadAsync(_buffer, cancellation));
        }

        return !_unread.IsEmpty;
    }
}
