using System.Runtime.InteropServices;

namespace TrainEmpire.Cli;

/// <summary>The process's three streams. Whoever started it may have closed any of them.</summary>
internal static class StandardStreams
{
    private const int GetFlags = 1;
    private const int CloseOnExec = 1;

    public static Stream OpenInput() => IsClosed(0) ? new ClosedStream("standard input") : Console.OpenStandardInput();

    public static Stream OpenOutput() => IsClosed(1) ? new ClosedStream("standard output") : Console.OpenStandardOutput();

    public static Stream OpenError() => IsClosed(2) ? Stream.Null : Console.OpenStandardError();

    /// <summary>
    /// The runtime takes a closed descriptor for a pipe of its own, and reading that would never end. It marks its
    /// descriptors close-on-exec, and one that was inherited cannot have that mark.
    /// </summary>
    private static bool IsClosed(int descriptor) => !OperatingSystem.IsWindows() && (Control(descriptor, GetFlags) & CloseOnExec) != 0;

    [DllImport("libc", EntryPoint = "fcntl")]
    private static extern int Control(int descriptor, int command);

    private sealed class ClosedStream(string name) : MemoryStream
    {
        public override int Read(byte[] buffer, int offset, int count) => throw new IOException($"{name} is closed");

        public override void Write(byte[] buffer, int offset, int count) => throw new IOException($"{name} is closed");
    }
}
