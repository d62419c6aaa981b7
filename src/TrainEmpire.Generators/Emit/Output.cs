using System.Globalization;
using Microsoft.CodeAnalysis;
using TrainEmpire.Diagnostics;
using TrainEmpire.Generators.Diagnostics;
using TrainEmpire.Generators.Inputs;
using TrainEmpire.Generators.Usage;
using TrainEmpire.Text;

namespace TrainEmpire.Generators.Emit;

/// <summary>Hands sources and errors to the compiler.</summary>
internal static class Output
{
    public static void AddFile(SourceProductionContext output, PackedFile packed, TargetClass target, bool fitsInStrings)
    {
        var file = packed.File;
        output.Report(file.Problems, file.Path);
        if (file.Members.Count > 0 && target.Clash is null)
        {
            var source = new FileSource(packed, target, fitsInStrings, output.CancellationToken);
            Add(output, HintNameOf(Identifiers.Spell(file.Name)), source.Write, file.Path);
        }
    }

    public static void AddShared(SourceProductionContext output, StoreIndex index, TargetClass target)
    {
        if (!target.IsWanted)
        {
            return;
        }

        if (target.Clash is { } clash)
        {
            output.Report([clash], path: null);
            return;
        }

        Add(output, "Scenarios.g.cs", () => SharedSource.Write(index, target), path: null);
    }

    private static void Add(SourceProductionContext output, string hintName, Func<string> write, string? path)
    {
        try
        {
            output.AddSource(hintName, write());
        }
        catch (Exception exception) when (exception is not OperationCanceledException)
        {
            output.Report([Problem.Unexpected(exception, SourceSpan.StartOfFile)], path);
        }
    }

    /// <summary>Hint names must differ in more than letter case, and be short enough for a file system.</summary>
    private static string HintNameOf(string name)
    {
        uint hash = name.Aggregate(2166136261, (sofar, character) => (sofar ^ character) * 16777619);
        return $"{name.Substring(0, Math.Min(name.Length, 50))}.{hash.ToString("x8", CultureInfo.InvariantCulture)}.g.cs";
    }
}
