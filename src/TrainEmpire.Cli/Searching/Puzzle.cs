using System.Globalization;
using TrainEmpire.Cli.Files;
using TrainEmpire.Cli.Host;
using TrainEmpire.Diagnostics;
using TrainEmpire.Semantics;

namespace TrainEmpire.Cli.Searching;

/// <summary>A scenario to solve, with its file and its place there.</summary>
internal sealed record Puzzle(InputFile File, ScenarioEntry Entry, Scenario Scenario)
{
    public string Name => File.Content.FullNameOf(Entry);

    /// <summary>The scenarios of a file; none if it has an error.</summary>
    public static Puzzle[] AllIn(InputFile file) =>
        file.Content.HasErrors ? [] : [.. file.Content.Scenarios.Select(entry => new Puzzle(file, entry, entry.Scenario!))];

    /// <summary>The scenario that has the given name, or all if the name is null. Prints the errors and warnings that concern them.</summary>
    public static Puzzle[] Chosen(InputFile file, string? name, Terminal terminal)
    {
        var named = name is null || file.Content.HasErrors ? null : Named(name, file);
        file.Report(Severity.Warning, terminal, named?.Entry);
        return named is null ? AllIn(file) : [named];
    }

    /// <summary>The one scenario that a command needs, out of those chosen.</summary>
    /// <param name="purpose">What the command does with it, such as "draw".</param>
    public static Puzzle Only(Puzzle[] chosen, InputFile file, string purpose) => chosen switch
    {
        [] => throw new CommandException(ExitStatus.BadInput, $"{file.Path} has no scenario to {purpose}"),
        [var only] => only,
        var all => throw new CommandException(
            ExitStatus.WrongCall, $"{file.Path} has {Wording.Count(all.Length, "scenario")}; choose one with --scenario: {List(all)}"),
    };

    /// <summary>The names of the first few puzzles, for a message.</summary>
    public static string List(Puzzle[] puzzles) =>
        puzzles.Length == 0
            ? "none"
            : string.Join(", ", puzzles.Take(20).Select(puzzle => puzzle.Entry.Name ?? puzzle.Name)) + (puzzles.Length > 20 ? ", ..." : "");

    /// <summary>The scenario that <c>--scenario</c> names: in full, without the file's name, or by number.</summary>
    private static Puzzle Named(string name, InputFile file)
    {
        var all = AllIn(file);
        bool isNumber = int.TryParse(name, NumberStyles.None, CultureInfo.InvariantCulture, out int number);
        return Array.Find(all, puzzle => puzzle.HasName(name, StringComparison.Ordinal))
            ?? Array.Find(all, puzzle => puzzle.HasName(name, StringComparison.OrdinalIgnoreCase))
            ?? (isNumber ? all.ElementAtOrDefault(number - 1) : null)
            ?? throw new CommandException(ExitStatus.WrongCall, $"{file.Path} has no scenario {Wording.Quote(name)}; it has {List(all)}");
    }

    private bool HasName(string name, StringComparison comparison) =>
        Name.Equals(name, comparison)
        || CSharpName.InClass(File.Content.Name, CSharpName.PascalCase(name)).Equals(Entry.Name, comparison)
        || name.Equals(Entry.Name, comparison);
}
