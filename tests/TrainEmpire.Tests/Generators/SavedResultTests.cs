using System.Text;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Text;
using TrainEmpire.Generators;
using TrainEmpire.Generators.Solving;

namespace TrainEmpire.Tests.Generators;

public class SavedResultTests
{
    private const string LockPath = "trains.lock.json";

    private readonly SearchCache _cache = new(Solver.Solve);

    [Theory]
    [InlineData("false")]
    [InlineData("true")]
    public async Task A_valid_entry_gives_the_same_code_with_no_search(string lockedMode)
    {
        var project = Sample(LockText.Of(Example.Text, "old/name.trains")).Set("TrainEmpireLockedMode", lockedMode);

        var built = Build(project);

        Assert.Equal(("", 20, 0), (built.Log, built.Score("Sample"), _cache.Searches));
        Assert.Equal(CodeOf(Build(Sample(null))), CodeOf(built));
        Assert.Empty(await AnalyzeAsync(project));

        static string CodeOf(Built built) => string.Concat(built.Sources.Select(source => source.SourceText));
    }

    [Theory]
    [MemberData(nameof(LockText.Damages), MemberType = typeof(LockText))]
    public async Task Damage_is_one_warning_and_then_a_search(string damage, string id, string cause)
    {
        var project = Sample(LockText.Damaged(damage));

        var built = Build(project);

        var warning = Assert.Single(built.Diagnostics);
        Assert.Equal((id, id == "TRAIN121" ? LockPath : "sample.trains"), (warning.Id, warning.Location.GetLineSpan().Path));
        Assert.Contains(cause, built.Log);
        Assert.Equal((20, 1), (built.Score("Sample"), _cache.Searches));
        Assert.Equal([warning], await AnalyzeAsync(project));
    }

    [Theory]
    [MemberData(nameof(LockText.Damages), MemberType = typeof(LockText))]
    public async Task In_locked_mode_damage_is_one_error_and_no_search(string damage, string idOutsideLockedMode, string cause)
    {
        var project = Sample(LockText.Damaged(damage)).Set("TrainEmpireLockedMode", "true");

        var built = Build(project);

        var error = Assert.Single(built.Diagnostics);
        Assert.Equal(("TRAIN020", idOutsideLockedMode == "TRAIN121" ? LockPath : "sample.trains"), (error.Id, error.Location.GetLineSpan().Path));
        Assert.Contains(cause, built.Log);
        Assert.Equal((null, 0), (built.Score("Sample"), _cache.Searches));
        Assert.Equal([error], await AnalyzeAsync(project));
    }

    [Fact]
    public void A_new_scenario_is_searched_alone_or_in_locked_mode_is_an_error()
    {
        var project = Sample(LockText.Of(Example.Text)).With("new.trains", Example.Scoring(7));

        var locked = Build(project.Set("TrainEmpireLockedMode", "true"));
        Assert.Equal(
            "new.trains(1,1): error TRAIN020: 'New' has no saved result: it is new, or has changed since trains.lock.json was written; "
            + "run 'train-empire lock' (TrainEmpireLockedMode allows no search)",
            locked.Log);
        Assert.Equal((20, null, 0), (locked.Score("Sample"), locked.Score("New"), _cache.Searches));

        var open = Build(project.Set("TrainEmpireLockedMode", "false"));
        Assert.Equal(("", 7, 1), (open.Log, open.Score("New"), _cache.Searches));
    }

    [Fact]
    public void Locked_mode_with_no_lock_file_says_so() =>
        Assert.Contains("trains.lock.json is missing", Build(Sample(null).Set("TrainEmpireLockedMode", "true")).Log);

    [Fact]
    public void Locked_mode_must_be_true_or_false() =>
        Assert.Equal("TRAIN016", Assert.Single(Build(Sample(null).Set("TrainEmpireLockedMode", "yes")).Diagnostics).Id);

    [Theory]
    [InlineData("50", "false", "warning TRAIN120: .* within 100 steps", 0)]
    [InlineData("100", "true", "error TRAIN017: .* within 100 steps.*'train-empire lock --search-limit N'", 0)]
    [InlineData("200", "false", "warning TRAIN120: .* within 200 steps", 1)]
    public void An_unproven_entry_stands_for_a_search_of_no_higher_limit(string limit, string requiresProof, string log, int searches)
    {
        var built = Build(new InMemoryProject()
            .With("hard.trains", Example.Large, ("SearchLimit", limit), ("RequireProof", requiresProof))
            .With(LockPath, LockText.Of(Example.Large, searchLimit: 100)));

        Assert.Matches(log, built.Log);
        Assert.Equal(searches, _cache.Searches);
    }

    [Fact]
    public void The_lock_file_of_linked_files_is_used_beside_the_projects_own()
    {
        var built = Build(Sample(LockText.Of(Example.Text))
            .With("../levels/far.trains", Example.Scoring(7))
            .With($"../levels/{LockPath}", LockText.Of(Example.Scoring(7), "far.trains")));

        Assert.Equal((20, 7, 0), (built.Score("Sample"), built.Score("Far"), _cache.Searches));
    }

    [Fact]
    public void A_projects_code_page_does_not_spoil_the_names_in_a_plan()
    {
        string text = Example.Text.Replace("A", "León");
        byte[] bytes = Encoding.UTF8.GetBytes(LockText.Of(text));

        var built = Build(new InMemoryProject().With("sample.trains", text).With(LockPath, () => SourceText.From(bytes, bytes.Length, Encoding.Latin1)));

        Assert.Equal(("", 0), (built.Log, _cache.Searches));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_file_that_the_host_cannot_give_is_a_warning(bool throws)
    {
        var built = Build(Sample(null).With(LockPath, () => throws ? throw new IOException("broken") : null));

        Assert.Equal(("TRAIN121", 20), (Assert.Single(built.Diagnostics).Id, built.Score("Sample")));
    }

    [Theory]
    [InlineData("score")]
    [InlineData("conflict")]
    public async Task In_an_editor_only_the_analyzer_reports_damage(string damage)
    {
        var project = Sample(LockText.Damaged(damage)).Set("TrainEmpireInEditor", "true");

        Assert.Empty(Build(project).Diagnostics);
        Assert.Single(await AnalyzeAsync(project));
    }

    [Fact]
    public void A_long_search_suggests_the_command_that_saves_it()
    {
        var built = Sample(null).Set("TrainEmpireSearchLimit", "1000").Build(new ScenariosGenerator(new SearchCache(LockText.SolveAtLength)));

        Assert.Equal(
            "sample.trains(1,1): info TRAIN221: the search for 'Sample' takes 50,000,001 steps; "
            + "run 'train-empire lock --search-limit 1000' in the project's folder to save its result",
            built.Log);
    }

    [Fact]
    public void An_edit_to_CSharp_reads_no_lock_file_and_an_edit_to_the_lock_file_is_followed()
    {
        var project = Sample(LockText.Of(Example.Text));
        var driver = project.Driver(new ScenariosGenerator(_cache)).RunGenerators(project.Compile());

        driver = driver.RunGenerators(project.Compile().AddSyntaxTrees(CSharpSyntaxTree.ParseText("class Added { }", project.ParseOptions)));
        Assert.All(
            [ScenariosGenerator.Steps.Lock, ScenariosGenerator.Steps.Solve],
            step => Assert.Equal(IncrementalStepRunReason.Cached, driver.GetRunResult().Results[0].TrackedSteps[step].Single().Outputs.Single().Reason));

        driver = driver.ReplaceAdditionalText(project.Files[1], InMemoryProject.Text(LockPath, LockText.Forged(Example.Text))).RunGenerators(project.Compile());
        Assert.Contains(driver.GetRunResult().GeneratedTrees, tree => tree.ToString().Contains("Sample = 0;"));
        Assert.Equal(0, _cache.Searches);
    }

    private static InMemoryProject Sample(string lockFile)
    {
        var project = new InMemoryProject().With("sample.trains", Example.Text);
        return lockFile is null ? project : project.With(LockPath, lockFile);
    }

    private static async Task<IEnumerable<Diagnostic>> AnalyzeAsync(InMemoryProject project) =>
        (await project.AnalyzeAsync()).Where(found => found.Severity > DiagnosticSeverity.Info);

    private Built Build(InMemoryProject project) => project.Build(new ScenariosGenerator(_cache));
}
