using Microsoft.CodeAnalysis;
using TrainEmpire.Generators.Diagnostics;
using TrainEmpire.Generators.Emit;
using TrainEmpire.Generators.Inputs;
using TrainEmpire.Generators.Solving;
using TrainEmpire.Generators.Usage;

namespace TrainEmpire.Generators;

/// <summary>Solves a project's .trains files, and emits their scores and plans.</summary>
[Generator(LanguageNames.CSharp)]
internal sealed class ScenariosGenerator(SearchCache cache) : IIncrementalGenerator
{
    public ScenariosGenerator()
        : this(SearchCache.Shared)
    {
    }

    public void Initialize(IncrementalGeneratorInitializationContext context)
    {
        var items = context.AdditionalTextsProvider
            .Where(TrainsItem.IsOurs)
            .Combine(context.AnalyzerConfigOptionsProvider)
            .Select(static (both, _) => TrainsItem.From(both.Left, both.Right));
        var settings = context.AnalyzerConfigOptionsProvider.Combine(items.Collect())
            .Select(static (both, _) => ProjectSettings.From(both.Left.GlobalOptions, both.Right));
        var target = settings.Combine(context.CompilationProvider)
            .Select(static (both, _) => TargetClass.In(both.Right, both.Left))
            .WithTrackingName(Steps.Target);

        var files = items
            .Select(static (item, cancellation) => CheckedFile.Read(item, cancellation))
            .WithTrackingName(Steps.Read);
        var solved = files.Collect()
            .Select((all, cancellation) => ProjectSolver.Solve(CheckedFile.Arrange(all), cache, cancellation).ToValueList())
            .WithTrackingName(Steps.Solve);
        var withPlaceholders = solved.Combine(context.CompilationProvider)
            .Select(static (both, cancellation) => MissingMembers.AddTo(both.Left, both.Right, cancellation));

        context.RegisterSourceOutput(settings, static (output, project) => output.Report(project.Problems, path: null));
        context.RegisterSourceOutput(withPlaceholders.Combine(target), static (output, both) => Output.Add(output, both.Left, both.Right));
    }

    /// <summary>The names under which tests follow the pipeline.</summary>
    internal static class Steps
    {
        public const string Target = nameof(Target);
        public const string Read = nameof(Read);
        public const string Solve = nameof(Solve);
    }
}
