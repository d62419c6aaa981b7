using Microsoft.CodeAnalysis;
using TrainEmpire.Diagnostics;
using TrainEmpire.Generators.Diagnostics;
using TrainEmpire.Generators.Solving;
using TrainEmpire.Generators.Usage;
using TrainEmpire.Text;

namespace TrainEmpire.Generators.Emit;

/// <summary>
/// Hands sources and errors to the compiler. There is one source for each member of the class, and not one for each .trains file,
/// because the time of the compiler and its analyzers grows with the square of the number of a partial class's parts.
/// </summary>
internal static class Output
{
    public static void Add(SourceProductionContext output, ValueList<SolvedFile> files, TargetClass? target)
    {
        foreach (var file in files)
        {
            output.Report(file.Problems, file.Path);
        }

        if (target is null)
        {
            return;
        }

        if (target.Clash is { } clash)
        {
            output.Report([clash], path: null);
            return;
        }

        try
        {
            AddSources(output, [.. files.Where(file => file.Members.Count > 0)], target);
        }
        catch (Exception exception) when (exception is not OperationCanceledException)
        {
            output.Report([Problem.Unexpected(exception, SourceSpan.StartOfFile)], path: null);
        }
    }

    private static void AddSources(SourceProductionContext output, SolvedFile[] files, TargetClass target)
    {
        var names = new TypeNames(target, files);
        var strings = new StringLiterals(names["Stored"]);
        Catalog[] catalogs =
        [
            new ScoreCatalog(),
            new PlanCatalog(names, strings),
            .. target.Members.HasBounds ? [new BoundCatalog()] : Array.Empty<Catalog>(),
            .. target.Members.HasMaps ? [new MapCatalog(names, strings)] : Array.Empty<Catalog>(),
        ];

        AddSource("Types", TypesSource.Write(target));
        AddSource("All", AllSource.Write(files, target, strings));
        foreach (var catalog in catalogs)
        {
            AddSource(catalog.Name, catalog.Write(files, target, output.CancellationToken));
        }

        // Stored comes last, because it holds the strings for which the others had no room.
        AddSource("Stored", StoredSource.Write(target, strings));

        void AddSource(string name, string text) => output.AddSource($"Scenarios.{name}.g.cs", text);
    }
}
