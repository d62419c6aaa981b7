using System.Runtime.InteropServices;

namespace TrainEmpire.Cli.Host;

/// <summary>Turns what .NET throws for a failed write into one line for the user.</summary>
internal static partial class WriteFailure
{
    /// <summary>Makes a write past the limit of <c>ulimit -f</c> fail like any other. By default, SIGXFSZ would end the process.</summary>
    public static void IgnoreFileSizeSignal()
    {
        const int FileSizeSignal = 25, Ignore = 1;
        if (!OperatingSystem.IsWindows())
        {
            SetSignalHandler(FileSizeSignal, Ignore);
        }
    }

    /// <summary>.NET reports a write past the limit of <c>ulimit -f</c> as an argument that is out of range.</summary>
    public static bool Is(Exception failure) => failure is IOException or UnauthorizedAccessException or ArgumentOutOfRangeException;

    public static CommandException Of(string name, Exception failure) => Of(name, CauseOf(failure));

    public static CommandException Of(string name, string cause) => new(ExitStatus.BadInput, $"cannot write {name}: {cause}");

    public static string CauseOf(Exception failure) => failure switch
    {
        UnauthorizedAccessException => "permission denied",
        ArgumentOutOfRangeException => "it would pass the limit on the size of a file",
        DirectoryNotFoundException => "its folder does not exist",

        // On Unix the HResult is the errno. The exception's own message would name the temporary file.
        IOException { HResult: > 0 and int errno } => Marshal.GetPInvokeErrorMessage(errno),
        _ => failure.Message,
    };

    [LibraryImport("libc", EntryPoint = "signal")]
    private static partial nint SetSignalHandler(int signal, nint handler);
}
