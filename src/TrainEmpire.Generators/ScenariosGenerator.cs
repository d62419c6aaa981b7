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
        : this(SearchCache.Shared) => Rehearsal.BeginOnce();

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
        var code = context.CompilationProvider.Combine(target);
        var hidden = code.SelectMany(static (both, cancellation) => HiddenTypes.In(both.Left, both.Right, cancellation));

        var files = items
            .Select(static (item, cancellation) => CheckedFile.Read(item, cancellation))
            .WithTrackingName(Steps.Read);
        var solved = files.Collect()
            .SelectMany((all, cancellation) => ProjectSolver.Solve(CheckedFile.Arrange(all), cache, cancellation))
            .WithTrackingName(Steps.Solve);
        var packed = solved.Combine(code)
            .Select(static (both, cancellation) => MissingMembers.AddTo(both.Left, both.Right.Left, both.Right.Right.Members, cancellation))
            .Combine(target)
            .Select(static (both, cancellation) => PackedFile.Of(both.Left, both.Right.Members.HasMaps, cancellation));
        var index = packed.Collect().Select(static (all, _) => StoreIndex.Of(all));

        context.RegisterSourceOutput(
            packed.Combine(target).Combine(index.Select(static (all, _) => all.FitsInStrings)),
            static (output, all) => Output.AddFile(output, all.Left.Left, all.Left.Right, all.Right));
        context.RegisterSourceOutput(index.Combine(target), static (output, both) => Output.AddShared(output, both.Left, both.Right));
        context.RegisterSourceOutput(settings, static (output, project) => output.Report(project.Problems, path: null));
        context.RegisterSourceOutput(hidden, static (output, use) => output.Report([use.Problem], use.Path));
    }

    /// <summary>The names under which tests follow the pipeline.</summary>
    internal static class Steps
    {
        public const string Target = nameof(Target);
        public const string Read = nameof(Read);
        public const string Solve = nameof(Solve);
    }
}
