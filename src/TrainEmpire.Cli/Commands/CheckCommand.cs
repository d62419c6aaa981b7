using TrainEmpire.Analysis;
using TrainEmpire.Cli.Files;
using TrainEmpire.Diagnostics;
using TrainEmpire.Ide.Editing;
using TrainEmpire.Semantics;

namespace TrainEmpire.Cli.Commands;

internal static class CheckCommand
{
    /// <param name="fixes">Whether to apply the fixes that have one candidate first.</param>
    public static ExitStatus Run(string[] paths, bool fixes, Terminal terminal)
    {
        int faulty = paths.Count(path =>
            (fixes ? Fixed(path, terminal) : InputFile.Read(path, terminal))
                ?.Report(Severity.Suggestion, terminal).Content.HasErrors ?? true);
        return faulty > 0 ? ExitStatus.BadInput : ExitStatus.Done;
    }

    /// <returns>Null if the file cannot be read or written.</returns>
    private static InputFile? Fixed(string path, Terminal terminal)
    {
        if (EditedFile.Open(path, terminal) is not { } file)
        {
            return null;
        }

        var fixer = new Fixer(InputFile.CSharpNameOf(path), file.Content);
        var fixedErrors = fixer.Run();

        // A file that has another extension, and still has errors, was most likely matched by a wildcard by mistake. It is not written.
        if (fixer.File.HasErrors && path != InputFile.StandardInput && !CSharpName.IsTrainsPath(path))
        {
            return InputFile.Of(path, TrainsReader.Read(InputFile.CSharpNameOf(path), file.Content.Text));
        }

        if (!file.TrySave(fixer.Content, terminal))
        {
            return null;
        }

        var result = InputFile.Of(path, fixer.File);
        foreach (var error in fixedErrors)
        {
            terminal.Error.WriteLine($"{result.Locate(error)}: fixed {error.Rule.Id}: {error.Fix?.Title}");
        }

        return result;
    }
}
