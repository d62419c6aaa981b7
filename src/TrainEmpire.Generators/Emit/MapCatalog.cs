using TrainEmpire.Generators.Solving;

namespace TrainEmpire.Generators.Emit;

/// <summary>Writes <c>Map</c>. Each map is a string in the format of a .trains file, with a row for each station and each route.</summary>
internal sealed class MapCatalog(TypeNames types, StringLiterals strings) : Catalog("Map", "maps", "Each scenario as its file gives it.")
{
    protected override string PropertyType { get; } = types["Scenario"];

    protected override string SummaryOf(SolvedScenario solved, string location) => $"The stations, routes and fuel of {location}.";

    protected override void WriteDeclaration(SourceWriter source, string member, SolvedScenario solved)
    {
        string[] rows = solved.Scenario.ToString().TrimEnd('\n').Split('\n');
        source.Line($"public static {PropertyType} {member} => {types["Stored"]}.MapOf({strings.OfRows(rows, source.Indent + 1)});");
    }
}
