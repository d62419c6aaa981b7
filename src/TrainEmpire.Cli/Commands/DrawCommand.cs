using TrainEmpire.Cli.Files;
using TrainEmpire.Ide.Drawing;

namespace TrainEmpire.Cli.Commands;

internal static class DrawCommand
{
    /// <param name="scenario">Null for the file's only scenario.</param>
    /// <param name="outputPath">Null for standard output.</param>
    public static ExitStatus Run(string path, string? scenario, string? outputPath, SearchOptions options, Terminal terminal)
    {
        var file = InputFile.Read(path, terminal);
        var chosen = Puzzle.Chosen(file, file.Content.Scenarios.Count == 0 ? null : scenario, terminal);
        if (file.Content.HasErrors)
        {
            return ExitStatus.BadInput;
        }

        var puzzle = Puzzle.Only(chosen, file, "draw");
        var output = outputPath is null or OutputFile.StandardOutput ? null : OutputFile.Checked(outputPath, path);
        var (answers, status) = Search.Run([puzzle], options, terminal);
        if (answers is not [var answer])
        {
            return status;
        }

        string picture = Picture.Of(puzzle.Name, puzzle.Scenario, answer.Solution);
        if (output is null)
        {
            terminal.Output.Write(picture);
        }
        else
        {
            output.Write(picture);
        }

        return status;
    }
}
