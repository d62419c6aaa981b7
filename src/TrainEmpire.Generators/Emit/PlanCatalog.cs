using System.Globalization;
using TrainEmpire.Generators.Solving;
using TrainEmpire.Plans;

namespace TrainEmpire.Generators.Emit;

/// <summary>
/// Writes <c>Plan</c>. Each plan is a table in a string, with a row for each move. A constructor call for each move would take
/// the compiler and its analyzers three times the time and four times the memory.
/// </summary>
internal sealed class PlanCatalog(TypeNames types, StringLiterals strings)
    : Catalog("Plan", "plans", "For each scenario, moves that earn its score when played in order.")
{
    /// <summary>A longer cell is not allowed to widen the other rows.</summary>
    private const int WidestColumn = 30;

    private static readonly string[] Heading = ["train", "from", "to", "wagon", "fuel", "points"];

    protected override string PropertyType { get; } = $"global::System.Collections.Generic.IReadOnlyList<{types["Move"]}>";

    protected override string SummaryOf(SolvedScenario solved, string location) => $"Moves that score {solved.Solution.Score} in {location}.";

    protected override void WriteDeclaration(SourceWriter source, string member, SolvedScenario solved)
    {
        var played = new Playback(solved.Scenario, solved.Solution.Plan).Moves;
        string[][] table = [Heading, .. solved.Solution.Plan.Select((move, i) => CellsOf(move, played[i]))];
        source.Line($"public static {PropertyType} {member} => {types["Stored"]}.PlanOf({strings.OfRows(Align(table), source.Indent + 1)});");
    }

    /// <summary>No name can hold a dash, so a dash stands for no wagon.</summary>
    private static string[] CellsOf(Move move, PlayedMove played) =>
        [$"{move.Train}", move.From, move.To, move.Wagon ?? "-", WithSixDecimals(played.FuelLeft), $"{played.Points}"];

    /// <summary>The number goes through decimal, because the .NET Framework prints only 15 digits of a double.</summary>
    private static string WithSixDecimals(double fuel) => ((long)Math.Round(fuel * 1e6) / 1e6m).ToString(CultureInfo.InvariantCulture);

    private static string[] Align(string[][] table)
    {
        int[] widths = [.. Heading.Select((_, column) => Math.Min(table.Max(row => row[column].Length), WidestColumn))];
        return [.. table.Select(row => string.Join("  ", row.Select((cell, column) => cell.PadRight(widths[column]))).TrimEnd(' '))];
    }
}
