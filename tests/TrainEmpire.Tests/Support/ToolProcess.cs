using System.Diagnostics;

namespace TrainEmpire.Tests.Support;

/// <summary>Starts the tool as a process of its own.</summary>
internal static class ToolProcess
{
    /// <summary>Far more than anything takes, so that only a hang meets it.</summary>
    public static readonly TimeSpan Patience = TimeSpan.FromMinutes(2);

    public static string Dotnet => Environment.GetEnvironmentVariable("DOTNET_HOST_PATH") ?? "dotnet";

    /// <summary>The tool that was built with the tests, unless TESTED_TOOL is the path of another, such as a native binary.</summary>
    public static string[] Command { get; } = Environment.GetEnvironmentVariable("TESTED_TOOL") is { Length: > 0 } tool
        ? [tool]
        : [Dotnet, Path.Combine(AppContext.BaseDirectory, "train-empire.dll")];

    public static Process Start(params string[] command) => Process.Start(Redirected(command));

    /// <summary>Runs a shell script in which "$@" is the tool with the given arguments. Its standard input stays open.</summary>
    public static async Task<ToolRun> InShell(string script, params string[] arguments)
    {
        using var shell = Start(["sh", "-c", script, "sh", .. Command, .. arguments]);
        try
        {
            var (output, error) = (shell.StandardOutput.ReadToEndAsync(), shell.StandardError.ReadToEndAsync());
            await shell.WaitForExitAsync().WaitAsync(Patience);
            return new ToolRun(shell.ExitCode, await output, await error);
        }
        finally
        {
            shell.Kill(entireProcessTree: true);
        }
    }

    public static ProcessStartInfo Redirected(string[] command) =>
        new(command[0], command[1..]) { RedirectStandardInput = true, RedirectStandardOutput = true, RedirectStandardError = true };
}
