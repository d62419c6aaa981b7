using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;
using TrainEmpire.Generators.Diagnostics;
using TrainEmpire.Generators.Inputs;
using TrainEmpire.Generators.Usage;

namespace TrainEmpire.Generators;

/// <summary>Reports the problems of .trains files and their saved results, and the types that the generated class hides. It never searches.</summary>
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
            var saved = new ProjectLock(
                [.. start.Options.AdditionalFiles.Where(LockItem.IsOurs).Select(text => LockItem.Read(text, start.CancellationToken))],
                ProjectLock.IsLockedBy(options.GlobalOptions));
            start.RegisterAdditionalFileAction(file => Analyze(file, clashes, saved));

            if (HiddenTypes.For(start.Compilation, ProjectSettings.From(options.GlobalOptions, items)) is { } hiddenTypes)
            {
                start.RegisterSyntaxNodeAction(hiddenTypes.Analyze, SyntaxKind.IdentifierName);
            }
        });
    }

    private static void Analyze(AdditionalFileAnalysisContext context, NameClashes clashes, ProjectLock saved)
    {
        var text = context.AdditionalFile;
        var problems = saved.Faults.Where(fault => fault.Path == text.Path).Select(fault => fault.Problem);
        if (TrainsItem.IsOurs(text))
        {
            var item = TrainsItem.From(text, context.Options.AnalyzerConfigOptionsProvider);
            var file = CheckedFile.Read(item, context.CancellationToken).WithItemProblems(clashes);
            problems = file.Content.Problems.Concat(saved.ProblemsIn(file, context.CancellationToken));
        }

        foreach (var problem in problems)
        {
            context.ReportDiagnostic(problem.ToDiagnostic(text.Path));
        }
    }
}
