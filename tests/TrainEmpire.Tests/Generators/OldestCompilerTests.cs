using System.Reflection;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;
using TrainEmpire.Generators;

namespace TrainEmpire.Tests.Generators;

public class OldestCompilerTests
{
    [Fact]
    public void The_Roslyn_of_the_dotnet_8_SDK_loads_the_generator_and_the_analyzer()
    {
        var project = new InMemoryProject().With("sample.trains", Example.Text);
        var reference = new AnalyzerFileReference(typeof(ScenariosGenerator).Assembly.Location, new Loader());

        var result = CSharpGeneratorDriver.Create(reference.GetGenerators(LanguageNames.CSharp), project.Files)
            .RunGenerators(project.Compile())
            .GetRunResult();

        Assert.Equal(new Version(4, 8, 0, 0), typeof(Compilation).Assembly.GetName().Version);
        Assert.IsType<TrainsAnalyzer>(Assert.Single(reference.GetAnalyzers(LanguageNames.CSharp)));
        Assert.Contains(result.GeneratedTrees, tree => tree.ToString().Contains("const int Sample = 20;"));
    }

    private sealed class Loader : IAnalyzerAssemblyLoader
    {
        public void AddDependencyLocation(string fullPath)
        {
        }

        public Assembly LoadFromPath(string fullPath) => Assembly.LoadFrom(fullPath);
    }
}
