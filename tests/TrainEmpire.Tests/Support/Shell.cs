namespace TrainEmpire.Tests.Support;

internal static class Shell
{
    /// <summary>Runs a shell script in which "$@" is the tool with the given arguments. Its standard input stays open.</summary>
    public static async Task<ToolRun> Run(string script, params string[] arguments)
    {
        using var shell = ToolProcess.Start(["sh", "-c", script, "sh", .. ToolProcess.Command, .. arguments]);
        try
        {
            var (output, error) = (shell.StandardOutput.ReadToEndAsync(), shell.StandardError.ReadToEndAsync());
            await shell.WaitForExitAsync().WaitAsync(ToolProcess.Patience);
            return new ToolRun(shell.ExitCode, await output, await error);
        }
        finally
        {
            shell.Kill(entireProcessTree: true);
        }
    }
}
