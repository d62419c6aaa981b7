using System.Text;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Testing;
using Microsoft.CodeAnalysis.Testing;
using Microsoft.CodeAnalysis.Text;
using TrainEmpire.Generators;
using TrainEmpire.Semantics;

namespace TrainEmpire.Tests.Generators;

public class ErrorTests
{
    public static TheoryData<string> MalformedFiles => new(Repository.CorpusFiles("malformed"));

    [Theory]
    [MemberData(nameof(MalformedFiles))]
    public async Task The_generator_and_the_analyzer_report_equal_errors(string name)
    {
        string text = File.ReadAllText(Repository.Corpus($"malformed/{name}"));

        var built = new InMemoryProject().With(name, text).Build();
        var analyzed = await new InMemoryProject().With(name, text).AnalyzeAsync();

        ExpectedErrors.AssertIn(name, built.Log);
        Assert.Equal(built.Diagnostics.ToHashSet(), analyzed.Where(found => found.Severity == DiagnosticSeverity.Error).ToHashSet());
    }

    [Fact]
    public Task The_analyzer_underlines_tokens_and_points_at_the_first_declaration() =>
        RunAsync(new CSharpAnalyzerTest<TrainsAnalyzer, DefaultVerifier>
        {
            TestState =
        {
            Sources = { "" },
            AdditionalFiles = { ("map.trains", "3,1,1\n{|#1:Leon|} 0,0 Avila 1\nAvila 0,1 {|#2:Leom|} 1\n{|#0:Leon|} 5,5 Avila 1\nLeon Leon-Avila"), ("notes.txt", "5,2") },
        },
            ExpectedDiagnostics =
        {
            DiagnosticResult.CompilerError("TRAIN010").WithLocation(2).WithMessage("no station 'Leom'; did you mean 'Leon'?"),
            DiagnosticResult.CompilerError("TRAIN011").WithLocation(0).WithLocation(1),
        },
        });

    [Fact]
    public Task A_broken_scenario_or_file_leaves_the_other_constants_usable() =>
        RunAsync(new CSharpSourceGeneratorTest<ScenariosGenerator, DefaultVerifier>
        {
            TestBehaviors = TestBehaviors.SkipGeneratedSourcesCheck,
            TestState =
        {
            Sources = { "class C { const int Sum = Scenarios.Score.Good + Scenarios.Score.Mixed.Case2 + {|CS0619:Scenarios.Score.Mixed.Case1|}; }" },
            AdditionalFiles = { ("good.trains", Example.Text), ("mixed.trains", Markup.ExampleWith(8, "D B-D B-{|TRAIN010:Q|}") + Example.Text), ("bad.trains", "{|TRAIN009:1|}") },
        },
        });

    [Fact]
    public void An_error_cannot_be_silenced()
    {
        var project = new InMemoryProject().With("bad.trains", "5,2");
        var compilation = project.Compile();
        var silenced = compilation.WithOptions(
            compilation.Options.WithSpecificDiagnosticOptions([new("TRAIN003", ReportDiagnostic.Suppress)]));

        project.Driver(new()).RunGeneratorsAndUpdateCompilation(silenced, out _, out var diagnostics);

        Assert.Equal(DiagnosticSeverity.Error, Assert.Single(diagnostics).Severity);
    }

    [Fact]
    public async Task An_exception_while_reading_is_our_error_for_that_file()
    {
        var project = new InMemoryProject()
            .With("bad.trains", () => throw new InvalidOperationException("broken disk"))
            .With("good.trains", Example.Scoring(3));

        var built = project.Build();

        Assert.Matches(@"^bad.trains\(1,1\): error TRAIN018: .*broken disk$", built.Log);
        Assert.Equal(3, built.Score("Good"));
        Assert.Contains(built.Diagnostics[0], await project.AnalyzeAsync());
    }

    [Fact]
    public void An_exception_while_solving_is_our_error_for_that_scenario()
    {
        var generator = new ScenariosGenerator(new((scenario, limit, cancellation) =>
            scenario.Fuel == 3 ? throw new InvalidOperationException("broken solver") : Solver.Solve(scenario, limit, cancellation)));

        var built = new InMemoryProject().With("two.trains", Example.Scoring(3) + Example.Text).Build(generator);

        Assert.Matches(@"^two.trains\(5,1\): error TRAIN018: .*broken solver$", built.Log);
        Assert.Equal(3, built.Score("Two.Case1"));
    }

    [Theory]
    [InlineData("binary.trains", "the file is binary")]
    [InlineData("missing.trains", "the file does not exist")]
    [InlineData("folder.trains", "this is a folder")]
    [InlineData("folder.trains/sound.trains", "the compiler cannot read the file")]
    public async Task A_file_that_the_compiler_gives_no_text_for_has_its_cause_named_and_no_score(string name, string cause)
    {
        using var folder = new TemporaryFolder();
        folder.Write("binary.trains", "PK\0\0\0");
        folder.Write("folder.trains/sound.trains", Example.Text);
        var project = new InMemoryProject().With(folder.PathOf(name), () => null);

        var built = project.Build();

        Assert.Contains($"{folder.PathOf(name)}(1,1): error TRAIN001: {cause}", Assert.Single(built.Diagnostics).ToString());
        Assert.Equal(built.Diagnostics, await project.AnalyzeAsync());
        Assert.Null(built.Score(CSharpName.OfFile(name)));
    }

    [Fact]
    public void The_size_limit_counts_bytes() => Assert.Contains(
        "error TRAIN002: the file is past the limit of 16 MiB",
        new InMemoryProject().With("big.trains", () => SourceText.From(new string(' ', 9 << 20), Encoding.Unicode)).Build().Log);

    [Fact]
    public void In_an_editor_the_size_limit_looks_at_the_buffer()
    {
        using var folder = new TemporaryFolder();
        string large = new(' ', (16 << 20) + 1);

        Assert.Equal(20, new InMemoryProject().With(folder.Write("cut.trains", large), Example.Text).Build().Score("Cut"));
        Assert.Contains("TRAIN002", new InMemoryProject().With(folder.Write("grown.trains", Example.Text), large).Build().Log);
    }

    private static Task RunAsync(AnalyzerTest<DefaultVerifier> test)
    {
        // The default reference assemblies would be downloaded.
        test.ReferenceAssemblies = new ReferenceAssemblies("net10.0");
        test.TestState.AdditionalReferences.AddRange(InMemoryProject.Runtime);
        test.TestBehaviors |= TestBehaviors.SkipSuppressionCheck;
        return test.RunAsync();
    }
}
