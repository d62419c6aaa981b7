using System.Globalization;
using Spectre.Console;
using TrainEmpire.Cli.Host;
using TrainEmpire.Cli.Searching;
using TrainEmpire.Diagnostics;
using TrainEmpire.Ide.Solving;
using TrainEmpire.Plans;

namespace TrainEmpire.Cli.Printing;

/// <summary>A plan as tables. Every cell is a <see cref="Paragraph"/>, so that no name is taken for markup.</summary>
/// <param name="reasons">Why each wagon that is not delivered stays behind.</param>
internal sealed class Explanation(Answer answer, SortedList<int, StayReason> reasons, TableBorder border)
{
    // In a narrower table, numbers would be split across lines.
    private const int LeastWidth = 80;

    // A pipe has no width, and its cells should never wrap.
    private const int UnlimitedWidth = 10_000;

    private static readonly Style Strong = new(decoration: Decoration.Bold);
    private static readonly Style Faint = new(decoration: Decoration.Dim);
    private static readonly Style Scoring = new(Color.Green);

    private readonly Playback _playback = new(answer.Puzzle.Scenario, answer.Solution.Plan);

    public static void Write(Answer[] answers, SortedList<int, StayReason>[] reasons, Terminal terminal)
    {
        bool showsColour = terminal.ShowsColour();
        var console = AnsiConsole.Create(new AnsiConsoleSettings
        {
            Out = new AnsiConsoleOutput(terminal.Output),
            Ansi = showsColour ? AnsiSupport.Yes : AnsiSupport.No,
            ColorSystem = showsColour ? ColorSystemSupport.Standard : ColorSystemSupport.NoColors,
            Enrichment = new ProfileEnrichment { UseDefaultEnrichers = false },
        });
        console.Profile.Width = Math.Max(terminal.Width ?? UnlimitedWidth, LeastWidth);
        for (int i = 0; i < answers.Length; i++)
        {
            terminal.Output.Write(i > 0 ? Environment.NewLine : "");
            new Explanation(answers[i], reasons[i], showsColour ? TableBorder.Rounded : TableBorder.Ascii2).WriteTo(console);
        }
    }

    private static string Fuel(double fuel) => fuel.ToString("0.###", CultureInfo.InvariantCulture);

    private static void AddRow(Table table, Style style, params object[] cells) =>
        table.AddRow(cells.Select(cell => new Paragraph(Convert.ToString(cell, CultureInfo.InvariantCulture) ?? "", style)));

    private void WriteTo(IAnsiConsole console)
    {
        var (puzzle, solution, _) = answer;
        string score = solution.IsProven
            ? $"score {solution.Score}"
            : $"not proven; best found {solution.Score}, upper bound {solution.Bound}";
        console.Write(new Paragraph($"{puzzle.Name}: {score}\n", Strong));
        console.Write(solution.Plan.Count > 0 ? Moves() : new Paragraph("No train moves.\n"));
        foreach (var table in new[] { Trains(), Wagons() }.Where(table => table.Rows.Count > 0))
        {
            console.Write(table);
        }

        foreach (var (wagon, reason) in reasons)
        {
            console.Write(new Paragraph($"Wagon {NameOf(wagon)} stays behind: {reason.Text}.\n"));
        }
    }

    private Table Moves()
    {
        var table = TableOf("Move", "Train", "From", "To", "Wagon", "Fuel left", "Points", "Note");
        foreach (var (index, (move, fuelLeft, points, delivers, giver)) in _playback.Moves.Index())
        {
            string?[] notes =
            [
                move.Wagon is null ? "empty" : null,
                giver is null ? null : $"hand-off from train {giver + 1}",
                delivers ? "delivered" : null,
            ];
            AddRow(
                table,
                delivers ? Scoring : move.Wagon is null ? Faint : Style.Plain,
                index + 1,
                move.Train + 1,
                NameOf(move.From),
                NameOf(move.To),
                move.Wagon is { } wagon ? NameOf(wagon) : "",
                Fuel(fuelLeft),
                delivers ? $"+{points}" : "",
                string.Join(", ", notes.OfType<string>()));
        }

        return table;
    }

    private Table Trains()
    {
        var scenario = answer.Puzzle.Scenario;
        var table = TableOf("Train", "Start", "Fuel used", "Fuel left");
        foreach (var (train, left) in _playback.FuelLeft.Index())
        {
            AddRow(table, Style.Plain, train + 1, NameOf(scenario.StartOf(train)), Fuel(scenario.Fuel - left), Fuel(left));
        }

        return table;
    }

    private Table Wagons()
    {
        var table = TableOf("Wagon", "Destination", "Value", "Outcome");
        foreach (var (wagon, origin) in answer.Puzzle.Scenario.Stations.Index())
        {
            bool isLeft = _playback.LeftBehind.Contains(wagon);
            string outcome = isLeft ? "left behind" : _playback.AlreadyHome.Contains(wagon) ? "home from the start" : "delivered";
            AddRow(table, isLeft ? Faint : Scoring, NameOf(wagon), NameOf(answer.Puzzle.Scenario.DestinationOf(wagon)), origin.Value, outcome);
        }

        return table;
    }

    private Table TableOf(params string[] headings) => new Table().Border(border).AddColumns(
    [
        .. headings.Select(heading => new TableColumn(new Paragraph(heading, Strong))
        {
            Alignment = heading is "Move" or "Train" or "Fuel used" or "Fuel left" or "Points" or "Value" ? Justify.Right : Justify.Left,
        }),
    ]);

    private string NameOf(int station) => Wording.Printable(Wording.Shortened(answer.Puzzle.Scenario.Stations[station].Name));
}
