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

    public static ProcessStartInfo Redirected(string[] command) =>
        new(command[0], command[1..]) { RedirectStandardInput = true, RedirectStandardOutput = true, RedirectStandardError = true };
}
