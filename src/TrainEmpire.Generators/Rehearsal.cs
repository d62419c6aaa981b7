using System.Text;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Text;
using TrainEmpire.Core.Solving;
using TrainEmpire.Generators.Solving;

namespace TrainEmpire.Generators;

/// <summary>
/// The generator's first run in a process is mostly JIT, and a new compiler starts up on one core. So another core meanwhile
/// runs the generator on a small file. Nothing waits for that, and its output is dropped.
/// </summary>
internal static class Rehearsal
{
    private static int _hasBegun;

    public static void BeginOnce()
    {
        if (ParallelSolver.Cores > 1 && Interlocked.Exchange(ref _hasBegun, 1) == 0)
        {
            _ = Task.Run(Run);
        }
    }

    public static GeneratorDriverRunResult Run() =>
        CSharpGeneratorDriver.Create([new ScenariosGenerator(new SearchCache(Solver.Solve)).AsSourceGenerator()], [new Sample()])
            .RunGenerators(CSharpCompilation.Create(nameof(Rehearsal)))
            .GetRunResult();

    /// <summary>A scenario at the contest's limits, since a trivial one would leave most of the search cold.</summary>
    private sealed class Sample : AdditionalText
    {
        public override string Path => "sample.trains";

        public override SourceText GetText(CancellationToken cancellationToken = default) => SourceText.From("""
            8,2,10
            A 0,0 F 9
            B 1,0 H 8
            C 2,0 E 7
            D 3,0 A 6
            E 0,1 D 5
            F 1,1 C 4
            G 2,1 B 3
            H 3,1 G 2
            A A-B-C-D-H-G
            E E-F-G-C F-B
            """, Encoding.UTF8);
    }
}
