using System.Text;

namespace TrainEmpire.Cli;

/// <summary>The tool's streams, and which of them a person is at.</summary>
internal sealed record Terminal(Stream Input, TextWriter Output, TextWriter Error)
{
    public bool IsInputTyped { get; init; }

    public bool ShowsProgress { get; init; }

    public bool ShowsColour { get; init; }

    /// <summary>The columns of the window, or null if the output goes elsewhere.</summary>
    public int? Width { get; init; }

    public static Terminal OfProcess()
    {
        // Pipes get UTF-8 whatever the code page is, so that no name is lost.
        var utf8 = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
        bool isDumb = Environment.GetEnvironmentVariable("TERM") == "dumb";
        return new Terminal(
            Console.OpenStandardInput(),
            Console.IsOutputRedirected ? new StreamWriter(Console.OpenStandardOutput(), utf8) : Console.Out,
            Console.IsErrorRedirected ? new StreamWriter(Console.OpenStandardError(), utf8) { AutoFlush = true } : Console.Error)
        {
            IsInputTyped = !Console.IsInputRedirected,
            ShowsProgress = !Console.IsErrorRedirected && !isDumb,
            ShowsColour = !Console.IsOutputRedirected && !isDumb && string.IsNullOrEmpty(Environment.GetEnvironmentVariable("NO_COLOR")),
            Width = !Console.IsOutputRedirected && Console.WindowWidth > 0 ? Console.WindowWidth : null,
        };
    }
}
