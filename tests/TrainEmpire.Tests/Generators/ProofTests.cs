using System.Globalization;
using Microsoft.CodeAnalysis;

namespace TrainEmpire.Tests.Generators;

public class ProofTests
{
    private const long TinyLimit = 100;

    private static readonly Solution Unproven = Solver.Solve(Corpus.ScenariosIn(Example.Large)[0], TinyLimit);

    [Theory]
    [InlineData("TrainEmpireSearchLimit", "the property TrainEmpireSearchLimit (or SearchLimit on the file's item)")]
    [InlineData("SearchLimit", "SearchLimit on the file's item")]
    public void The_search_limit_is_an_error_with_the_best_the_bound_and_the_settings(string setting, string toRaise)
    {
        var built = new InMemoryProject()
            .Set(setting, $"{TinyLimit}")
            .With("large.trains", Example.Text + Example.Large, (setting, $"{TinyLimit}"))
            .Build();

        Assert.Equal(
            "large.trains(9,1): error TRAIN017: the score of 'Large.Case2' is not proven within 100 steps: "
            + $"the best found is {Unproven.Score}, and the upper bound is {Unproven.Bound}; raise {toRaise}, "
            + "or pay for a longer search once with 'train-empire lock --search-limit N'; "
            + "to accept the best found, set the property TrainEmpireRequireProof (or RequireProof on the file's item) to false",
            built.Log);
        Assert.Equal((20, null), (built.Score("Large.Case1"), built.Score("Large.Case2")));
    }

    [Theory]
    [InlineData("TrainEmpireRequireProof")]
    [InlineData("RequireProof")]
    public void Without_proof_it_is_a_warning_and_every_scenario_has_a_bound(string setting)
    {
        var built = WithTinyLimit()
            .Set(setting, "False")
            .With("large.trains", Example.Text + Example.Large, (setting, "False"))
            .With("other.trains", Example.Scoring(3))
            .Build();

        Assert.Matches(@"^large.trains\(9,1\): warning TRAIN120: .*'Large.Case2' is not proven .*item\)$", built.Log);
        Assert.Equal((20, Unproven.Score, 3), (built.Score("Large.Case1"), built.Score("Large.Case2"), built.Score("Other")));
        Assert.Equal([20, Unproven.Bound, 3], new[] { "Large.Case1", "Large.Case2", "Other" }.Select(name => Bound(built, name)));
        Assert.Contains("not proven", Docs("Case2"));
        Assert.DoesNotContain("not proven", Docs("Case1"));

        string Docs(string name) => built.Constant($"App.Scenarios.Score.Large.{name}").GetDocumentationCommentXml(CultureInfo.InvariantCulture);
    }

    [Fact]
    public void A_result_tells_a_proven_score_from_the_best_found()
    {
        var built = WithTinyLimit().With("large.trains", Example.Text + Example.Large, ("RequireProof", "false"))
            .Code("using System.Linq; class Probe { public static object Value = App.Scenarios.All.Select(r => (r.Score, r.Bound, r.IsProven)).ToArray(); }")
            .Build();

        Assert.Equal("TRAIN120", Assert.Single(built.Diagnostics).Id);
        Assert.Equal(new[] { (20, 20, true), (Unproven.Score, Unproven.Bound, false) }, (built with { Diagnostics = [] }).Run());
    }

    [Fact]
    public void An_item_can_still_require_proof() => Assert.Matches(
        "^large.trains.* error TRAIN017: .*, set RequireProof on the file's item to false$",
        WithTinyLimit().Set("TrainEmpireRequireProof", "false").With("large.trains", Example.Large, ("RequireProof", "true")).Build().Log);

    [Fact]
    public void The_warning_can_be_silenced()
    {
        var project = WithTinyLimit().With("large.trains", Example.Large, ("RequireProof", "false"));
        var compilation = project.Compile();
        var silenced = compilation.WithOptions(
            compilation.Options.WithSpecificDiagnosticOptions([new("TRAIN120", ReportDiagnostic.Suppress)]));

        project.Driver(new()).RunGeneratorsAndUpdateCompilation(silenced, out _, out var diagnostics);

        Assert.Empty(diagnostics);
    }

    [Fact]
    public void The_name_Bound_is_the_users_until_the_setting_takes_it()
    {
        var named = new InMemoryProject().Set("TrainEmpireClassName", "Bound").With("sample.trains", Example.Text);
        var extended = new InMemoryProject()
            .With("sample.trains", Example.Text)
            .Code("namespace App { static partial class Scenarios { public const int Bound = 1; } }");

        Assert.Equal(("", ""), (named.Build().Log, extended.Build().Log));
        Assert.Matches("^error TRAIN016: .*TrainEmpireClassName.*Bound$", named.Set("TrainEmpireRequireProof", "false").Build().Log);
    }

    [Fact]
    public void A_file_called_bound_keeps_the_name_of_its_score()
    {
        var built = new InMemoryProject()
            .Set("TrainEmpireRequireProof", "false")
            .With("bound.trains", "[Bound]\n" + Example.Scoring(1))
            .With("other.trains", Example.Scoring(2), ("Name", "Bound_"))
            .Build();

        Assert.Equal(("", 1, 2), (built.Log, built.Score("Bound.Bound_"), built.Score("Bound_")));
        Assert.Equal((1, 2), (Bound(built, "Bound_.Bound__"), Bound(built, "Bound__")));
    }

    private static InMemoryProject WithTinyLimit() => new InMemoryProject().Set("TrainEmpireSearchLimit", $"{TinyLimit}");

    private static int Bound(Built built, string name) => (int)built.Constant($"App.Scenarios.Bound.{name}").ConstantValue;
}
