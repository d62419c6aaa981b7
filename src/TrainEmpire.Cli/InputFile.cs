using TrainEmpire.Core.Diagnostics;
using TrainEmpire.Core.Reading;

namespace TrainEmpire.Cli;

/// <summary>A file named on the command line, read and checked.</summary>
internal sealed record InputFile(string Path, TrainsFile Content)
{
    public const string StandardInput = "-";

    /// <summary>Reads a file, and prints its problems of the given severity and above.</summary>
    public static InputFile Read(string path, Severity leastSeverity, Terminal terminal)
    {
        var file = path == StandardInput ? ReadStandardInput(terminal) : new InputFile(path, ReadPath(path));
        foreach (var problem in file.Content.Problems.Where(problem => problem.Rule.Severity >= leastSeverity))
        {
            file.Report(problem, terminal);
        }

        return file;
    }

    /// <summary>Prints a problem as the compiler does, so that editors can jump to it.</summary>
    public void Report(Problem problem, Terminal terminal)
    {
        string severity = problem.Rule.Severity switch
        {
            Severity.Error => "error",
            Severity.Warning => "warning",
            _ => "info",
        };
        terminal.Error.WriteLine(
            $"{Wording.Printable(Path)}({problem.Place.Line},{problem.Place.Column}): {severity} {problem.Rule.Id}: {problem.Message}");
    }

    private static InputFile ReadStandardInput(Terminal terminal)
    {
        if (terminal.IsInputTyped)
        {
            terminal.Error.WriteLine("Reading scenarios from standard input. See 'train-empire --help' for the commands.");
        }

        return new InputFile("<stdin>", TrainsReader.Read("Stdin", terminal.Input));
    }

    private static TrainsFile ReadPath(string path)
    {
        string name = CSharpName.OfFile(path);
        try
        {
            using var stream = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite);
            return TrainsReader.Read(name, stream);
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException or ArgumentException)
        {
            return TrainsFile.Refused(name, Rule.UnreadableFile, failure switch
            {
                _ when Directory.Exists(path) => "this is a folder, not a file; name the .trains files in it",
                FileNotFoundException or DirectoryNotFoundException or ArgumentException => "the file does not exist",
                _ => $"the file cannot be read: {Wording.Printable(failure.Message)}",
            });
        }
    }
}
