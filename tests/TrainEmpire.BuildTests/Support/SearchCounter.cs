using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;

namespace TrainEmpire.Tests.Support;

/// <summary>Runs in the compiler's process, and tells in a warning how many searches the generator has started there.</summary>
#pragma warning disable RS1029, RS1036, RS1038, RS1041, RS2008 // It is loaded only by the compiler of the SDK that built it.
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class SearchCounter : DiagnosticAnalyzer
{
    private static readonly DiagnosticDescriptor Count = new("COUNT", "Searches", "{0}", "Tests", DiagnosticSeverity.Warning, true, customTags: "CompilationEnd");

    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics => [Count];

    public override void Initialize(AnalysisContext context)
    {
        context.EnableConcurrentExecution();
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.None);
        context.RegisterCompilationAction(end => end.ReportDiagnostic(Diagnostic.Create(Count, null, Searches())));
    }

    private static object Searches()
    {
        var cache = AppDomain.CurrentDomain.GetAssemblies()
            .Single(assembly => assembly.GetName().Name == "TrainEmpire.Generators")
            .GetType("TrainEmpire.Generators.Solving.SearchCache");
        return cache.GetProperty("Searches").GetValue(cache.GetField("Shared").GetValue(null));
    }
}
