using TrainEmpire.Analysis;
using TrainEmpire.Cli.Host;
using TrainEmpire.Diagnostics;
using TrainEmpire.Semantics;
using TrainEmpire.Shared;
using TrainEmpire.Text;

namespace TrainEmpire.Cli.Files;

/// <summary>A file named on the command line, read and checked.</summary>
internal sealed record InputFile(string Path, TrainsFile Content)
{
    public const string StandardInput = "-";

    public static InputFile Read(string path, Terminal terminal) => Of(path, ContentOf(path, terminal));

    public static InputFile Of(string path, TrainsFile content) => new(ShownPath(path), content);

    public static string ShownPath(string path) => path == StandardInput ? "<stdin>" : path;

    public static string CSharpNameOf(string path) => path == StandardInput ? "Stdin" : CSharpName.OfFile(path);

    /// <summary>Prints the problems of the given severity and above.</summary>
    /// <param name="only">A scenario, to leave out the problems of the others.</param>
    public InputFile Report(Severity leastSeverity, Terminal terminal, ScenarioEntry? only = null)
    {
        foreach (var problem in Content.Problems)
        {
            if (problem.Rule.Severity >= leastSeverity && (only is null || Concerns(problem, only)))
            {
                Report(problem, terminal);
            }
        }

        return this;
    }

    public void Report(Problem problem, Terminal terminal) => Report(Path, problem, terminal);

    /// <summary>Prints a problem as the compiler does, so that editors can jump to it.</summary>
    public static void Report(string path, Problem problem, Terminal terminal)
    {
        string severity = problem.Rule.Severity switch
        {
            Severity.Error => "error",
            Severity.Warning => "warning",
            _ => "info",
        };
        terminal.Error.WriteLine($"{Locate(path, problem)}: {severity} {problem.Rule.Id}: {problem.Message}");
    }

    public string Locate(Problem problem) => Locate(Path, problem);

    private static string Locate(string path, Problem problem) => $"{Wording.Printable(path)}({problem.Span.Line},{problem.Span.Column})";

    /// <summary>The warning about undecodable bytes concerns every scenario, because it is given only once for a file.</summary>
    private bool Concerns(Problem problem, ScenarioEntry scenario) =>
        problem.Rule == Rule.UndecodableBytes
        || Content.Scenarios.LastOrDefault(entry => entry.Span.Start <= problem.Span.Start) is not { } owner
        || owner == scenario;

    private static TrainsFile ContentOf(string path, Terminal terminal)
    {
        string name = CSharpNameOf(path);
        try
        {
            return path == StandardInput ? ReadStandardInput(name, terminal)
                : FileArguments.WhyEmpty(path) is { } cause ? TrainsFile.Refused(name, Rule.UnreadableFile, cause)
                : DiskFile.Read(name, path);
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            return TrainsFile.Refused(name, Rule.UnreadableFile, $"the input cannot be read: {Wording.Printable(failure.Message)}");
        }
        catch (Exception exception) when (exception is not OperationCanceledException)
        {
            return TrainsFile.Refused(name, Problem.Unexpected(exception, SourceSpan.StartOfFile));
        }
    }

    private static TrainsFile ReadStandardInput(string name, Terminal terminal)
    {
        if (terminal.IsInputTyped)
        {
            terminal.Error.WriteLine("Reading scenarios from standard input. See 'train-empire --help' for the commands.");
        }

        return TrainsReader.Read(name, terminal.Input);
    }
}
