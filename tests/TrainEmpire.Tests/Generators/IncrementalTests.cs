using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using TrainEmpire.Generators;
using TrainEmpire.Generators.Solving;

namespace TrainEmpire.Tests.Generators;

/// <summary>Each test starts from a solved file of 1,000 scenarios, and makes one kind of edit.</summary>
public class IncrementalTests
{
    private static readonly string Thousand = string.Concat(Enumerable.Range(1, 1_000).Select(Example.Scoring));

    private readonly InMemoryProject _project = new InMemoryProject().With("many.trains", Thousand).With("other.trains", Example.Text);
    private readonly SearchCache _cache = new(Solver.Solve);
    private AdditionalText _file;
    private GeneratorDriver _driver;

    public IncrementalTests()
    {
        _file = _project.Files[0];
        _driver = _project.Driver(new ScenariosGenerator(_cache));
        Assert.Equal(1_001, Run(_project.Compile()));
    }

    private GeneratorRunResult Result => _driver.GetRunResult().Results[0];

    private int OutputsRun =>
        Result.TrackedOutputSteps.Values.SelectMany(steps => steps)
            .SelectMany(step => step.Outputs)
            .Count(output => output.Reason != IncrementalStepRunReason.Cached);

    [Fact]
    public void An_edit_to_CSharp_reads_solves_and_emits_nothing()
    {
        Assert.Equal(0, Run(_project.Compile().AddSyntaxTrees(CSharpSyntaxTree.ParseText("class Added { }", _project.ParseOptions))));
        Assert.All(
            ReasonsOf(ScenariosGenerator.Steps.Read).Concat(ReasonsOf(ScenariosGenerator.Steps.Solve)),
            reason => Assert.Equal(IncrementalStepRunReason.Cached, reason));
        Assert.Equal([IncrementalStepRunReason.Unchanged], ReasonsOf(ScenariosGenerator.Steps.Target));
        Assert.Equal(0, OutputsRun);
    }

    [Fact]
    public void A_comment_at_the_end_of_a_line_searches_and_emits_nothing()
    {
        Assert.Equal(0, Edit(Thousand.Replace("B 500\n", "B 500 # dear\n")));
        Assert.Equal([IncrementalStepRunReason.Modified, IncrementalStepRunReason.Cached], ReasonsOf(ScenariosGenerator.Steps.Read));
        Assert.Equal(0, OutputsRun);
    }

    [Fact]
    public void A_comment_that_moves_lines_searches_nothing_and_emits_again() =>
        Assert.Equal((0, 1), (Edit("# new\n" + Thousand), OutputsRun));

    [Fact]
    public void Changing_a_scenario_searches_it_alone()
    {
        Assert.Equal(1, Edit(Thousand.Replace("B 500\n", "B 5000\n")));
        Assert.Contains("Case500 = 5000;", Result.GeneratedSources.Single(source => source.HintName == "Scenarios.Score.g.cs").SourceText.ToString());
    }

    [Fact]
    public void Inserting_a_scenario_searches_it_alone() => Assert.Equal(1, Edit(Example.Scoring(5000) + Thousand));

    [Fact]
    public void Breaking_a_file_and_mending_it_searches_nothing() => Assert.Equal((0, 0), (Edit("\0"), Edit(Thousand)));

    private IEnumerable<IncrementalStepRunReason> ReasonsOf(string step) =>
        Result.TrackedSteps[step].SelectMany(run => run.Outputs).Select(output => output.Reason);

    private int Edit(string text)
    {
        var edited = InMemoryProject.Text(_file.Path, text);
        (_driver, _file) = (_driver.ReplaceAdditionalText(_file, edited), edited);
        return Run(_project.Compile());
    }

    /// <returns>The number of searches.</returns>
    private int Run(Compilation compilation)
    {
        int before = _cache.Searches;
        _driver = _driver.RunGenerators(compilation);
        return _cache.Searches - before;
    }
}
