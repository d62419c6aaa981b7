using System.Diagnostics;

namespace TrainEmpire.Tests.Support;

/// <summary>A process that has run to its end.</summary>
internal sealed record Command(int Status, string Output)
{
    public static Command Dotnet(string folder, params string[] arguments) => Run("dotnet", folder, "", arguments);

    public static Process Start(string program, string folder, params string[] arguments)
    {
        var start = new ProcessStartInfo(program, arguments) { WorkingDirectory = folder, RedirectStandardInput = true, RedirectStandardOutput = true, RedirectStandardError = true };
        start.Environment["MSBUILDDISABLENODEREUSE"] = "1";
        start.Environment["DOTNET_CLI_UI_LANGUAGE"] = "en";
        start.Environment["DOTNET_NOLOGO"] = "1";
        return Process.Start(start);
    }

    public static Command Run(string program, string folder, string input, params string[] arguments)
    {
        using var process = Start(program, folder, arguments);
        process.StandardInput.Write(input);
        process.StandardInput.Close();
        var error = process.StandardError.ReadToEndAsync();
        string output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        return new Command(process.ExitCode, (output + error.Result).ReplaceLineEndings("\n").Trim());
    }

    /// <summary>The output of a command that must succeed.</summary>
    public string Succeeded()
    {
        Assert.True(Status == 0, Output);
        return Output;
    }
}
