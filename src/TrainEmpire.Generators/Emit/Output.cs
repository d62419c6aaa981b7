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
    public static void Add(SourceProductionContext output, ValueList<SolvedFile> files, TargetClass target)
    {
        foreach (var file in files)
        {
            output.Report(file.Problems, file.Path);
        }

        if (!target.IsWanted)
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

        Dictionary<string, string> sources = [];
        foreach (var catalog in catalogs)
        {
            sources.Add(catalog.Name, catalog.Write(files, target, output.CancellationToken));
        }

        sources.Add("All", AllSource.Write(files, target, strings));
        sources.Add("Stored", StoredSource.Write(target, strings));
        sources.Add("Types", TypesSource.Write(target));
        foreach (var source in sources)
        {
            output.AddSource($"Scenarios.{source.Key}.g.cs", source.Value);
        }
    }
}
