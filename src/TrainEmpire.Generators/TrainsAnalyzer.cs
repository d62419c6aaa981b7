using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;
using TrainEmpire.Generators.Diagnostics;
using TrainEmpire.Generators.Inputs;
using TrainEmpire.Generators.Usage;

namespace TrainEmpire.Generators;

/// <summary>Reports the problems of .trains files, and the types that the generated class hides. It never searches.</summary>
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
            TrainsItem[] items = [.. start.Options.AdditionalFiles.Where(TrainsItem.IsOurs).Select(text => TrainsItem.From(text, options))];
            var clashes = new NameClashes(items);
            start.RegisterAdditionalFileAction(file => Analyze(file, clashes));

            if (HiddenTypes.For(start.Compilation, ProjectSettings.From(options.GlobalOptions, items)) is { } hiddenTypes)
            {
                start.RegisterSyntaxNodeAction(hiddenTypes.Analyze, SyntaxKind.IdentifierName);
            }
        });
    }

    private static void Analyze(AdditionalFileAnalysisContext context, NameClashes clashes)
    {
        if (TrainsItem.IsOurs(context.AdditionalFile))
        {
            var item = TrainsItem.From(context.AdditionalFile, context.Options.AnalyzerConfigOptionsProvider);
            foreach (var problem in CheckedFile.Read(item, context.CancellationToken).WithItemProblems(clashes).Content.Problems)
            {
                context.ReportDiagnostic(problem.ToDiagnostic(item.Path));
            }
        }
    }
}
