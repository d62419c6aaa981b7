using System.Text;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Emit;
using Microsoft.CodeAnalysis.Text;
using TrainEmpire.Analysis;
using TrainEmpire.Generators.Solving;
using TrainEmpire.Solving;

namespace TrainEmpire.Generators;

/// <summary>
/// A process's first compile is mostly JIT, and its first second runs on one core. So another core meanwhile solves a small file
/// and compiles the result, which warms up most of what the real files need. Nothing waits for it, and its output is dropped.
/// </summary>
internal static class Rehearsal
{
    private static int _hasBegun;

    public static void BeginOnce()
    {
        if (ParallelSolver.Cores > 1 && Interlocked.Exchange(ref _hasBegun, 1) == 0)
        {
            _ = Task.Run(() => Run(Solver.Solve));
        }
    }

    public static (GeneratorDriverRunResult Generated, EmitResult Compiled) Run(SolveScenario search)
    {
        var empty = CSharpCompilation.Create(
            nameof(Rehearsal),
            references: [MetadataReference.CreateFromFile(typeof(object).Assembly.Location)],
            options: new(OutputKind.DynamicallyLinkedLibrary, concurrentBuild: false));
        var generator = new ScenariosGenerator(new SearchCache(search)).AsSourceGenerator();
        var driver = CSharpGeneratorDriver.Create([generator], [new Sample()])
            .RunGeneratorsAndUpdateCompilation(empty, out var filled, out _);
        return (driver.GetRunResult(), filled.Emit(Stream.Null, options: new(debugInformationFormat: DebugInformationFormat.Embedded)));
    }

    /// <summary>It has a yard and wagons that cannot all be delivered, since an easy scenario would leave the search cold.</summary>
    private sealed class Sample : AdditionalText
    {
        public override string Path => "sample.trains";

        public override SourceText GetText(CancellationToken cancellationToken = default) => SourceText.From("""
            8,2,10
            A 0,0 E 9
            B 0,1 H 8
            C 1,0 E 7
            D 1,1 E 6
            E 2,0 G 5
            F 2,1 D 4
            G 3,0 H 3
            H 3,0 B 2
            A A-B-C-D-H-G
            E E-F-G-C F-B
            """, Encoding.UTF8);
    }
}
