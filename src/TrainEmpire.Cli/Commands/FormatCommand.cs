using TrainEmpire.Analysis;
using TrainEmpire.Cli.Files;
using TrainEmpire.Cli.Host;
using TrainEmpire.Diagnostics;
using TrainEmpire.Ide.Editing;
using TrainEmpire.Ide.Features;

namespace TrainEmpire.Cli.Commands;

internal static class FormatCommand
{
    /// <param name="onlyChecks">Whether to list the files that are not formatted, and write none.</param>
    public static ExitStatus Run(string[] paths, bool onlyChecks, Terminal terminal)
    {
        int faulty = paths.Count(path => !Format(path, onlyChecks, terminal));
        return faulty > 0 ? ExitStatus.BadInput : ExitStatus.Done;
    }

    private static bool Format(string path, bool onlyChecks, Terminal terminal)
    {
        if (EditedFile.Open(path, terminal) is not { } file)
        {
            return false;
        }

        var document = TrainsReader.Open(InputFile.CSharpNameOf(path), file.Content.Text);
        var input = InputFile.Of(path, document.File).Report(Severity.Error, terminal);
        var edits = Formatter.EditsFor(document);
        if (SkippedScenarios.In(document) is { } skipped)
        {
            terminal.Error.WriteLine($"{Wording.Printable(input.Path)}: format skipped {skipped}");
        }

        if (onlyChecks && edits.Count > 0)
        {
            terminal.Error.WriteLine($"{Wording.Printable(input.Path)}: not formatted; run 'train-empire format' on it");
        }

        return (onlyChecks ? edits.Count == 0 : file.TrySave(file.Content.With(edits), terminal)) && !document.File.HasErrors;
    }
}
