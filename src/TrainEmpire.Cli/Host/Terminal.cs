using System.Text;
using Spectre.Console;

namespace TrainEmpire.Cli.Host;

/// <summary>The tool's input and output, and what can be shown there. Tests put in streams of their own.</summary>
internal sealed record Terminal(Stream Input, TextWriter Output, TextWriter Error)
{
    /// <summary>Opens standard output as bytes, for a file or a protocol whose encoding and line ends must not change.</summary>
    public Func<Stream> OpenBytes { get; init; } = StandardStreams.OpenOutput;

    /// <summary>Whether standard input is a keyboard, and not a pipe or a file.</summary>
    public bool IsInputTyped { get; init; }

    public bool ShowsProgress { get; init; }

    public Func<bool> ShowsColour { get; init; } = () => false;

    /// <summary>The width of the window in columns, or null if the output is redirected.</summary>
    public int? Width { get; init; }

    public static Terminal OfProcess()
    {
        // Pipes get UTF-8 whatever the code page is, so that no name is lost.
        var utf8 = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
        return new Terminal(
            StandardStreams.OpenInput(),
            Console.IsOutputRedirected ? new StreamWriter(StandardStreams.OpenOutput(), utf8) : Console.Out,
            Console.IsErrorRedirected ? new StreamWriter(StandardStreams.OpenError(), utf8) { AutoFlush = true } : Console.Error)
        {
            IsInputTyped = !Console.IsInputRedirected,
            ShowsProgress = !Console.IsErrorRedirected && Environment.GetEnvironmentVariable("TERM") != "dumb",
            ShowsColour = ProcessShowsColour,
            Width = !Console.IsOutputRedirected && Console.WindowWidth > 0 ? Console.WindowWidth : null,
        };
    }

    /// <summary>Whether the values of TERM and COLORTERM show that the terminal has colour. An unknown terminal gets none.</summary>
    public static bool HasColour(string? term, string? colourTerm)
    {
        string[] words = (term ?? "").Split('-', '.');
        string[] families =
        [
            "alacritty", "ansi", "contour", "cygwin", "Eterm", "foot", "ghostty", "gnome", "kitty", "konsole", "linux", "mintty",
            "putty", "rio", "rxvt", "screen", "st", "tmux", "vte", "wezterm", "xterm",
        ];
        return !words.Any(word => word is "dumb" or "m" or "mono")
            && (families.Contains(words[0]) || words.Any(word => word.EndsWith("color", StringComparison.Ordinal))
                || colourTerm?.Length > 0);
    }

    /// <summary>A Windows console sets no TERM, and accepts escape codes only once they are turned on, which Spectre.Console does.</summary>
    private static bool ProcessShowsColour() =>
        !Console.IsOutputRedirected
        && string.IsNullOrEmpty(Environment.GetEnvironmentVariable("NO_COLOR"))
        && Environment.GetEnvironmentVariable("TERM") switch
        {
            null when OperatingSystem.IsWindows() => AnsiConsole.Profile.Capabilities.Ansi,
            var term => HasColour(term, Environment.GetEnvironmentVariable("COLORTERM")),
        };
}
