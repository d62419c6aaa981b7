using Microsoft.CodeAnalysis;

namespace TrainEmpire.Tests.Generators;

/// <summary>The project has an <c>Other.Scenarios</c> of its own when it gets its first .trains file.</summary>
public class HiddenTypeTests
{
    private const string Other = "namespace Other { class Scenarios { public const int Count = 3, All = 4; public class Kind { } } }";

    [Theory]
    [InlineData("using Other; return Scenarios.Count;")]
    [InlineData("global using global::Other; return Scenarios.Count;")]
    [InlineData("using Other; return new Scenarios().GetHashCode();")]
    [InlineData("using Other; return 0; class C { public Scenarios.Kind Kind() => null; }")]
    public void Code_that_the_alias_breaks_is_told_the_setting_that_mends_it(string code)
    {
        Assert.Matches(
            "error TRAIN015: 'Scenarios' is the generated class here, which hides 'Other.Scenarios'; .* TrainEmpireGlobalAlias to false$",
            Assert.Single(Ours(Project(code))).ToString());
        Assert.Equal("", Project(code).Set("TrainEmpireGlobalAlias", "false").Build().Log);
    }

    [Fact]
    public void In_the_root_namespace_the_cure_is_another_name()
    {
        const string Code = "using Other; namespace App { class C { const int Count = Scenarios.Count; } }";

        Assert.Matches("error TRAIN015: .*TrainEmpireClassName to another name$", Assert.Single(Ours(Project(Code))).ToString());
        Assert.Equal("", Project(Code).Set("TrainEmpireClassName", "Levels").Build().Log);
    }

    [Theory]
    [InlineData("using Other; return Scenarios.All.GetHashCode();")]
    [InlineData("using Other; return typeof(Scenarios).Name.Length;")]
    [InlineData("using Other; return nameof(Scenarios).Length;")]
    public void Code_that_builds_with_either_meaning_gets_only_a_suggestion(string code)
    {
        var found = Assert.Single(Project(code).Build().Diagnostics);

        Assert.Equal(("TRAIN220", DiagnosticSeverity.Info), (found.Id, found.Severity));
    }

    [Theory]
    [InlineData("using Other; return Scenarios.Score.Sample + Other.Scenarios.Count;")]
    [InlineData("using Other; return 0; namespace Other.Inner { class C { const int Count = Scenarios.Count; } }")]
    [InlineData("using App; return Scenarios.Mine; namespace App { static partial class Scenarios { public const int Mine = 1; } }")]
    [InlineData("using Other; int Scenarios = 1; return Scenarios;")]
    public void Code_whose_meaning_is_plain_gets_nothing(string code) => Assert.Equal("", Project(code).Build().Log);

    [Fact]
    public void Without_the_alias_a_using_directive_reaches_the_class()
    {
        Assert.Contains("CS0103", Project("return Scenarios.Score.Sample;").Set("TrainEmpireGlobalAlias", "false").Build().Log);
        Assert.Equal("", Project("using App; return Scenarios.Score.Sample;").Set("TrainEmpireGlobalAlias", "false").Build().Log);
    }

    private static InMemoryProject Project(string code) => new InMemoryProject().With("sample.trains", Example.Text).Code(Other).Code(code);

    private static IEnumerable<Diagnostic> Ours(InMemoryProject project) =>
        project.Build().Diagnostics.Where(found => found.Id.StartsWith("TRAIN", StringComparison.Ordinal));
}
