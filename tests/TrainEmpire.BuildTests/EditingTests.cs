using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.MSBuild;
using Microsoft.CodeAnalysis.Text;

namespace TrainEmpire.BuildTests;

[Collection(nameof(Release))]
public class EditingTests(Release release)
{
    [Fact]
    public async Task A_fault_shows_once_in_its_file_and_at_each_use_and_its_fix_brings_the_new_score()
    {
        const string Map = "2,1,2\nAvila 0,0 Leon 5\nLeon 0,1 Avila 0\nAvila Avila-Leon\n";
        using var onDisk = new UserProject(release);
        onDisk.Write("Program.cs", "System.Console.Write(Scenarios.Score.Map);");
        onDisk.Write("map.trains", Map);
        onDisk.Dotnet("restore").Succeeded();
        using var workspace = MSBuildWorkspace.Create();
        var project = await workspace.OpenProjectAsync(onDisk.ProjectFile);
        var map = project.AdditionalDocuments.Single().Id;
        Assert.Equal(5, await ScoreAsync(project));

        project = project.Solution.WithAdditionalDocumentText(map, SourceText.From(Map.Replace("Leon 5", "Leom 8"))).GetProject(project.Id);
        var error = Assert.Single(await ErrorsAsync(project));
        Assert.EndsWith("map.trains(2,11): error TRAIN010: no station 'Leom'; did you mean 'Leon'?", error.ToString());
        Assert.EndsWith(
            "Program.cs(1,22): error CS0619: 'Scenarios.Score.Map' is obsolete: 'map.trains(2,11): no station 'Leom'; did you mean 'Leon'? (TRAIN010)'",
            Assert.Single((await project.GetCompilationAsync()).GetDiagnostics(), found => found.Severity > DiagnosticSeverity.Info).ToString());
        Assert.Empty(await GeneratorsErrorsAsync(project));

        project = (await FixAsync(project.GetAdditionalDocument(map), error)).GetProject(project.Id);
        Assert.Empty(await ErrorsAsync(project));
        Assert.Equal(8, await ScoreAsync(project));
    }

    private static async Task<object> ScoreAsync(Project project) =>
        (await project.GetCompilationAsync())
            .GetTypeByMetadataName("my_app.Scenarios+Score")
            .GetMembers("Map")
            .OfType<IFieldSymbol>()
            .SingleOrDefault()?.ConstantValue;

    private static async Task<ImmutableArray<Diagnostic>> ErrorsAsync(Project project) =>
        await (await project.GetCompilationAsync())
            .WithAnalyzers(Reference(project, "TrainEmpire.Generators").GetAnalyzers(LanguageNames.CSharp), project.AnalyzerOptions)
            .GetAnalyzerDiagnosticsAsync();

    /// <summary>What an editor adds to the analyzers' errors. A workspace does not hand it out.</summary>
    private static async Task<ImmutableArray<Diagnostic>> GeneratorsErrorsAsync(Project project)
    {
        var result = CSharpGeneratorDriver
            .Create(
                Reference(project, "TrainEmpire.Generators").GetGenerators(LanguageNames.CSharp),
                project.AnalyzerOptions.AdditionalFiles,
                (CSharpParseOptions)project.ParseOptions,
                project.AnalyzerOptions.AnalyzerConfigOptionsProvider)
            .RunGenerators(await project.WithAnalyzerReferences([]).GetCompilationAsync())
            .GetRunResult();
        Assert.NotEmpty(result.GeneratedTrees);
        return result.Diagnostics;
    }

    /// <summary>Finds the provider in the package as an IDE does: by its attribute, and for this kind of document.</summary>
    private static async Task<Solution> FixAsync(TextDocument document, Diagnostic diagnostic)
    {
        var type = Reference(document.Project, "TrainEmpire.CodeFixes").GetAssembly().GetTypes().Single(candidate =>
            Attribute.GetCustomAttribute(candidate, typeof(ExportCodeFixProviderAttribute)) is ExportCodeFixProviderAttribute export
            && export.DocumentKinds.Contains(nameof(TextDocumentKind.AdditionalDocument))
            && export.DocumentExtensions.Contains(Path.GetExtension(document.Name)));
        var provider = (CodeFixProvider)Activator.CreateInstance(type);
        List<CodeAction> actions = [];

        Assert.Contains(diagnostic.Id, provider.FixableDiagnosticIds);
        await provider.RegisterCodeFixesAsync(new CodeFixContext(document, diagnostic, (action, _) => actions.Add(action), default));
        return (await Assert.Single(actions).GetOperationsAsync(default)).OfType<ApplyChangesOperation>().Single().ChangedSolution;
    }

    private static AnalyzerFileReference Reference(Project project, string name) =>
        project.AnalyzerReferences.OfType<AnalyzerFileReference>().Single(reference => reference.Display == name);
}
