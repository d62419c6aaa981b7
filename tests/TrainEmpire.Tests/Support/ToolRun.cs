using System.Text;
using TrainEmpire.Cli;
using TrainEmpire.Cli.Host;

namespace TrainEmpire.Tests.Support;

/// <summary>One run of the tool, in process.</summary>
internal sealed record ToolRun(int Status, string Output, string Error)
{
    public static ToolRun Of(params string[] arguments) => WithInput("", arguments);

    public static ToolRun WithInput(string input, params string[] arguments) => WithInput(Encoding.UTF8.GetBytes(input), arguments);

    public static ToolRun WithInput(byte[] input, params string[] arguments) =>
        Of(new MemoryStream(input), terminal => Tool.Run(arguments, terminal));

    public static ToolRun Of(Stream input, Func<Terminal, ExitStatus> command)
    {
        using StringWriter output = new(), error = new();
        var bytes = new MemoryStream();
        var status = command(new Terminal(input, output, error) { OpenBytes = () => bytes });
        output.Write(Encoding.UTF8.GetString(bytes.ToArray()));
        return new ToolRun((int)status, output.ToString().ReplaceLineEndings("\n"), error.ToString().ReplaceLineEndings("\n"));
    }
}
