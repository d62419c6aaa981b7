using TrainEmpire.Cli.Files;
using TrainEmpire.Cli.Host;
using TrainEmpire.Cli.Searching;
using TrainEmpire.Ide.Drawing;
using TrainEmpire.Ide.View;

namespace TrainEmpire.Cli.Commands;

internal static class DrawCommand
{
    /// <param name="scenario">Null for the file's only scenario.</param>
    /// <param name="outputPath">Null for standard output. An HTML file gets the view, and anything else the SVG picture.</param>
    /// <param name="search">Null to draw the map alone, with no search.</param>
    public static ExitStatus Run(string path, string? scenario, string? outputPath, SearchOptions? search, Terminal terminal)
    {
        var file = InputFile.Read(path, terminal);
        var chosen = Puzzle.Chosen(file, file.Content.Scenarios.Count == 0 ? null : scenario, terminal);
        if (file.Content.HasErrors)
        {
            return ExitStatus.BadInput;
        }

        var puzzle = Puzzle.Only(chosen, file, "draw");
        var output = outputPath is null or OutputFile.StandardOutput ? null : OutputFile.Checked(outputPath, path);
        bool isPage = Path.GetExtension(outputPath)?.ToUpperInvariant() is ".HTML" or ".HTM";
        if (search is null)
        {
            Write(isPage ? PageOf(puzzle, null) : Picture.WithoutPlan(puzzle.Name, puzzle.Scenario), output, terminal);
            return ExitStatus.Done;
        }

        var (answers, status) = Search.Run([puzzle], search, terminal);
        if (answers is [{ Solution: var solution }])
        {
            Write(isPage ? PageOf(puzzle, solution) : Picture.Of(puzzle.Name, puzzle.Scenario, solution), output, terminal);
        }

        return status;
    }

    private static string PageOf(Puzzle puzzle, Solution? solution) =>
        ViewPage.Of(ScenarioView.Of(puzzle.Name, puzzle.Entry.Description, puzzle.Scenario, solution));

    private static void Write(string drawing, OutputFile? output, Terminal terminal)
    {
        if (output is null)
        {
            terminal.Output.Write(drawing);
        }
        else
        {
            output.Write(drawing);
        }
    }
}
