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
        var saved = context.AdditionalTextsProvider
            .Where(LockItem.IsOurs)
            .Select(LockItem.Read)
            .Collect()
            .Combine(context.AnalyzerConfigOptionsProvider.Select(static (options, _) => ProjectLock.IsLockedBy(options.GlobalOptions)))
            .Select(static (both, _) => new ProjectLock(both.Left, isLocked: both.Right))
            .WithTrackingName(Steps.Lock);
        var solved = files.Collect().Combine(saved)
            .Select((both, cancellation) => new ProjectSolver(both.Right, cache, cancellation).Solve(CheckedFile.Arrange(both.Left)))
            .WithTrackingName(Steps.Solve);
        var withPlaceholders = solved.Combine(context.CompilationProvider)
            .Select(static (both, cancellation) => MissingMembers.AddTo(both.Left, both.Right, cancellation));
        var lockFaults = saved.Combine(context.AnalyzerConfigOptionsProvider)
            .SelectMany(static (both, _) => TrainsItem.IsEditor(both.Right.GlobalOptions) ? [] : both.Left.Faults);

        context.RegisterSourceOutput(settings, static (output, project) => output.Report(project.Problems, path: null));
        context.RegisterSourceOutput(lockFaults, static (output, fault) => output.Report([fault.Problem], fault.Path));
        context.RegisterSourceOutput(withPlaceholders.Combine(target), static (output, both) => Output.Add(output, both.Left, both.Right));
    }

    /// <summary>The names under which tests follow the pipeline.</summary>
    internal static class Steps
    {
        public const string Target = nameof(Target);
        public const string Read = nameof(Read);
        public const string Lock = nameof(Lock);
        public const string Solve = nameof(Solve);
    }
}
