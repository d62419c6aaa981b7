using System.Globalization;
using TrainEmpire.Generators.Solving;
using TrainEmpire.Plans;

namespace TrainEmpire.Generators.Emit;

/// <summary>
/// Writes <c>Plan</c>. Each plan is a table in a string, with a row for each move. With a constructor call for each move,
/// a build of many scenarios takes more than twice the memory and far longer.
/// </summary>
internal sealed class PlanCatalog(TypeNames types, StringLiterals strings)
    : Catalog("Plan", "plans", "For each scenario, moves that earn its score when played in order.")
{
    /// <summary>A longer cell does not widen the other rows.</summary>
    private const int WidestColumn = 30;

    protected override string PropertyType { get; } = $"{types.ReadOnlyList}<{types["Move"]}>";

    protected override string? Usings => types.Usings;

    protected override string SummaryOf(SolvedScenario solved, string location) => $"Moves that score {solved.Solution.Score} in {location}.";

    protected override void WriteDeclaration(SourceWriter source, string member, SolvedScenario solved)
    {
        var played = new Playback(solved.Scenario, solved.Solution.Plan).Moves;
        string[][] table = [.. solved.Solution.Plan.Select((move, i) => CellsOf(move, played[i]))];
        string rows = table.Length == 0 ? "\"\"" : strings.OfRows(Align(table), source.Indent + 1);
        source.Lines(table.Length == 0 ? null : "// Columns: train, from, to, wagon, points, fuel left");
        source.Line($"public static {PropertyType} {member} => {types["Stored"]}.PlanOf({rows});");
    }

    /// <summary>No name can hold a dash, so a dash stands for no wagon.</summary>
    private static string[] CellsOf(Move move, PlayedMove played) =>
        [$"{move.Train}", move.From, move.To, move.Wagon ?? "-", $"{played.Points}", WithSixDecimals(played.FuelLeft)];

    /// <summary>The number goes through decimal, because the .NET Framework prints only 15 digits of a double.</summary>
    private static string WithSixDecimals(double fuel) => ((long)Math.Round(fuel * 1e6) / 1e6m).ToString(CultureInfo.InvariantCulture);

    private static string[] Align(string[][] table)
    {
        for (int column = 0; column < table[0].Length - 1; column++)
        {
            int width = Math.Min(table.Max(row => row[column].Length), WidestColumn);
            foreach (string[] row in table)
            {
                row[column] = row[column].PadRight(width);
            }
        }

        return Array.ConvertAll(table, row => string.Join("  ", row));
    }
}
