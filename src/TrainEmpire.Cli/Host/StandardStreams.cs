using System.Runtime.InteropServices;

namespace TrainEmpire.Cli.Host;

/// <summary>The process's three streams. Whoever started it may have closed any of them, or sent them to a disk that is full.</summary>
internal static partial class StandardStreams
{
    private const int GetFlags = 1;
    private const int CloseOnExec = 1;

    public static Stream OpenInput() => IsClosed(0) ? new ClosedStream("standard input") : Console.OpenStandardInput();

    public static Stream OpenOutput() => IsClosed(1)
        ? new ClosedStream("standard output")
        : new GuardedOutput(Console.OpenStandardOutput(), failure => throw UnwritableOutput(failure));

    /// <summary>A failure to write an error has nowhere to be reported, and must not hide the exit status.</summary>
    public static Stream OpenError() => IsClosed(2) ? Stream.Null : new GuardedOutput(Console.OpenStandardError(), _ => { });

    private static IOException UnwritableOutput(Exception failure) =>
        new($"cannot write standard output: {WriteFailure.CauseOf(failure)}", failure);

    /// <summary>
    /// Whether a standard stream was closed when the process started. .NET then reuses its descriptor for a pipe of its own, and
    /// reading that pipe would never end. The close-on-exec flag gives this away: .NET sets it, and no inherited descriptor has it.
    /// </summary>
    private static bool IsClosed(int descriptor) => !OperatingSystem.IsWindows() && (Control(descriptor, GetFlags) & CloseOnExec) != 0;

    [LibraryImport("libc", EntryPoint = "fcntl")]
    private static partial int Control(int descriptor, int command);

    private sealed class ClosedStream(string name) : MemoryStream
    {
        public override int Read(byte[] buffer, int offset, int count) => throw new IOException($"{name} is closed");

        public override void Write(byte[] buffer, int offset, int count) => throw new IOException($"{name} is closed");
    }

    private sealed class GuardedOutput(Stream output, Action<Exception> onFailure) : Stream
    {
        public override bool CanRead => false;

        public override bool CanSeek => false;

        public override bool CanWrite => true;

        public override long Length => throw new NotSupportedException();

        public override long Position { get => throw new NotSupportedException(); set => throw new NotSupportedException(); }

        public override void Write(byte[] buffer, int offset, int count)
        {
            try
            {
                output.Write(buffer, offset, count);
            }
            catch (Exception failure) when (WriteFailure.Is(failure))
            {
                onFailure(failure);
            }
        }

        public override void Flush() => output.Flush();

        public override int Read(byte[] buffer, int offset, int count) => throw new NotSupportedException();

        public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

        public override void SetLength(long value) => throw new NotSupportedException();
    }
}
