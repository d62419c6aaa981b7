using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using TrainEmpire.Generators.Diagnostics;
using TrainEmpire.Generators.Inputs;

namespace TrainEmpire.Generators;

/// <summary>Reports the problems of .trains files, in builds and in editors that analyze additional files. It never searches.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
internal sealed class TrainsAnalyzer : DiagnosticAnalyzer
{
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics => Descriptors.All;

    public override void Initialize(AnalysisContext context)
    {
        context.EnableConcurrentExecution();
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.Analyze | GeneratedCodeAnalysisFlags.ReportDiagnostics);
        context.RegisterCompilationStartAction(start =>
        {
            var options = start.Options.AnalyzerConfigOptionsProvider;
            var clashes = new NameClashes(
                start.Options.AdditionalFiles.Where(TrainsItem.IsOurs).Select(text => TrainsItem.From(text, options)));
            start.RegisterAdditionalFileAction(file => Analyze(file, clashes));
        });
    }

    private static void Analyze(AdditionalFileAnalysisContext context, NameClashes clashes)
    {
        if (TrainsItem.IsOurs(context.AdditionalFile))
        {
            var item = TrainsItem.From(context.AdditionalFile, context.Options.AnalyzerConfigOptionsProvider);
            foreach (var problem in CheckedFile.Read(item, context.CancellationToken).Among(clashes).Content.Problems)
            {
                context.ReportDiagnostic(problem.ToDiagnostic(item.Path));
            }
        }
    }
}
