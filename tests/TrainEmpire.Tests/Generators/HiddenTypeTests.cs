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
    public async Task Code_that_the_alias_breaks_is_told_the_setting_that_mends_it(string code)
    {
        Assert.Matches(
            "error TRAIN015: 'Scenarios' is the generated class here, which hides 'Other.Scenarios'; .* TrainEmpireGlobalAlias to false$",
            Assert.Single(await Project(code).AnalyzeAsync()).ToString());
        Assert.Equal("", Project(code).Set("TrainEmpireGlobalAlias", "false").Build().Log);
    }

    [Fact]
    public async Task In_the_root_namespace_the_cure_is_another_name()
    {
        const string Code = "using Other; namespace App { class C { const int Count = Scenarios.Count; } }";

        Assert.Matches("error TRAIN015: .*TrainEmpireClassName to another name$", Assert.Single(await Project(Code).AnalyzeAsync()).ToString());
        Assert.Equal("", Project(Code).Set("TrainEmpireClassName", "Levels").Build().Log);
    }

    [Theory]
    [InlineData("using Other; return Scenarios.All.GetHashCode();")]
    [InlineData("using Other; return typeof(Scenarios).Name.Length;")]
    [InlineData("using Other; return nameof(Scenarios).Length;")]
    public async Task Code_that_builds_with_either_meaning_gets_only_a_suggestion(string code)
    {
        var found = Assert.Single(await Project(code).AnalyzeAsync());

        Assert.Equal(("TRAIN220", DiagnosticSeverity.Info), (found.Id, found.Severity));
        Assert.Equal("", Project(code).Build().Log);
    }

    [Theory]
    [InlineData("using Other; return Scenarios.Score.Sample + Other.Scenarios.Count;")]
    [InlineData("using Other; return 0; namespace Other.Inner { class C { const int Count = Scenarios.Count; } }")]
    [InlineData("using App; return Scenarios.Mine; namespace App { static partial class Scenarios { public const int Mine = 1; } }")]
    [InlineData("using Other; int Scenarios = 1; return Scenarios;")]
    [InlineData("using Other; using Scenarios = App.Scenarios; return Scenarios.All.Count;")]
    [InlineData("using Other; return App.Scenarios.All.Count;")]
    [InlineData("using Other; namespace App { static partial class Scenarios { static int Count => Scenarios.All.Count; } }")]
    public async Task Code_whose_meaning_is_plain_gets_nothing(string code)
    {
        Assert.Equal("", Project(code).Build().Log);
        Assert.Empty(await Project(code).AnalyzeAsync());
    }

    [Fact]
    public void Without_the_alias_a_using_directive_reaches_the_class()
    {
        Assert.Contains("CS0103", Project("return Scenarios.Score.Sample;").Set("TrainEmpireGlobalAlias", "false").Build().Log);
        Assert.Equal("", Project("using App; return Scenarios.Score.Sample;").Set("TrainEmpireGlobalAlias", "false").Build().Log);
    }

    private static InMemoryProject Project(string code) => new InMemoryProject().With("sample.trains", "0,0,0").Code(Other).Code(code);
}
