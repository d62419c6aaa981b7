using Microsoft.CodeAnalysis;
using TrainEmpire.Core.Analysis;
using TrainEmpire.Core.Solving;
using TrainEmpire.Generators.Diagnostics;
using TrainEmpire.Generators.Emit;
using TrainEmpire.Generators.Inputs;
using TrainEmpire.Generators.Solving;

namespace TrainEmpire.Generators;

/// <summary>Solves a project's .trains files, and emits their scores and plans.</summary>
[Generator(LanguageNames.CSharp)]
internal sealed class ScenariosGenerator(SolveScenario search) : IIncrementalGenerator
{
    public ScenariosGenerator()
        : this(Solver.Solve)
    {
    }

    public void Initialize(IncrementalGeneratorInitializationContext context)
    {
        var solver = new ProjectSolver(search);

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
            .SelectMany((all, cancellation) => solver.Solve(CheckedFile.Arrange(all), cancellation))
            .WithTrackingName(Steps.Solve);
        var names = solved
            .Select(static (file, _) => file.Name)
            .Collect();

        context.RegisterSourceOutput(solved.Combine(target), static (output, both) => Output.AddFile(output, both.Left, both.Right));
        context.RegisterSourceOutput(names.Combine(target), static (output, both) => Output.AddShared(output, both.Left, both.Right));
        context.RegisterSourceOutput(settings, static (output, project) => output.Report(project.Problems, path: null));
    }

    /// <summary>The names under which tests follow the pipeline.</summary>
    internal static class Steps
    {
        public const string Target = nameof(Target);
        public const string Read = nameof(Read);
        public const string Solve = nameof(Solve);
    }
}
