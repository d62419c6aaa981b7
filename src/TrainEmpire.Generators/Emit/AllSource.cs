using TrainEmpire.Generators.Solving;
using TrainEmpire.Generators.Usage;

namespace TrainEmpire.Generators.Emit;

/// <summary>Writes <c>All</c>, with a row for each result.</summary>
internal static class AllSource
{
    /// <summary>The rows are split over classes, because the runtime limits a class to 65,535 methods, and each lambda is one.</summary>
    private const int RowsPerPage = 250;

    public static string Write(IReadOnlyList<SolvedFile> files, TargetClass target, StringLiterals strings)
    {
        string[] rows = [.. files.SelectMany(file => file.Members.OfType<SolvedScenario>(), (file, solved) => RowOf(file, solved, target, strings))];
        var pages = Enumerable.Range(0, rows.Length).ToLookup(index => $"Page{(index / RowsPerPage) + 1}", index => rows[index]);
        return SourceWriter.PartOf(target, source =>
        {
            source.Block(
                $"""
                /// <summary>Every scenario, in the order of the files and then of their lines.</summary>
                {SourceWriter.Generated}
                public static global::System.Collections.Generic.IReadOnlyList<Result> All => Stored.AllOf(version: "{HashOf(rows):x16}", pages: () => new Result[][]
                """,
                () => WriteEach(source, pages.Select(page => $"Stored.{page.Key}.Results(),")),
                "});");
            source.Line("");
            source.Block("private static partial class Stored", () => source.Members(pages, page => WritePage(source, page, target)));
        });
    }

    private static void WritePage(SourceWriter source, IGrouping<string, string> page, TargetClass target) =>
        source.Block($"internal static class {page.Key}", () => source.Block(
            "internal static Result[] Results() => new Result[]",
            () => WriteEach(source, [$"// name, score, bound, description, plan{(target.Members.HasMaps ? ", map" : "")}", .. page]),
            "};"));

    private static string RowOf(SolvedFile file, SolvedScenario solved, TargetClass target, StringLiterals strings) =>
        $"new Result({strings.Of(solved.FullName)}, {solved.Solution.Score}, {solved.Solution.Bound}, "
        + $"{strings.Of(solved.Scenario.Description)}, () => {Catalog.ReferenceTo("Plan", file, solved)}"
        + (target.Members.HasMaps ? $", () => {Catalog.ReferenceTo("Map", file, solved)})," : "),");

    private static void WriteEach(SourceWriter source, IEnumerable<string> lines)
    {
        foreach (string line in lines)
        {
            source.Line(line);
        }
    }

    /// <summary>FNV-1a, which unlike a string's own hash code is the same in every process.</summary>
    private static ulong HashOf(string[] rows) =>
        string.Concat(rows).Aggregate(14695981039346656037, (hash, character) => (hash ^ character) * 1099511628211);
}
