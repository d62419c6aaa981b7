using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace TrainEmpire.Tests.Generators;

/// <summary>The generated types in a project that references the library too.</summary>
public class ConversionTests
{
    [Theory]
    [InlineData("rules.trains")]
    [InlineData("exact.trains")]
    [InlineData("as-typed/markup-in-names.trains")]
    [InlineData("as-typed/other-scripts.trains")]
    public void A_map_becomes_the_scenario_of_its_file_and_its_plan_earns_the_score_there(string name)
    {
        string text = File.ReadAllText(Repository.Corpus(name));

        var results = ((Scenario Map, Move[] Plan, int Score)[])WithLibrary().With(name, text)
            .Evaluate("All.Select(r => ((TrainEmpire.Scenario)r.Map, r.Plan.Select(move => (TrainEmpire.Move)move).ToArray(), r.Score)).ToArray()");

        Assert.Equal(Scenario.ParseAll(text), results.Select(result => result.Map));
        Assert.All(results, result => Assert.Equal(result.Score, result.Plan.Aggregate(result.Map.Start, (position, move) => position.Play(move)).Score));
    }

    [Fact]
    public void The_name_and_the_description_come_along()
    {
        var level = (Scenario)WithLibrary().With("week.trains", $"## Two\u200Dlines,\n##   \"indented\"\n[rush_hour]\n{Example.Text}")
            .Evaluate("(TrainEmpire.Scenario)Map.Week.RushHour");

        Assert.Equal(("rush_hour", "Two\u200Dlines,\n  \"indented\""), (level.Name, level.Description));
    }

    [Fact]
    public void Null_converts_without_an_exception() => Assert.Equal(
        ((Scenario)null, default(Move)),
        WithLibrary().With("sample.trains", Example.Text).Evaluate("((TrainEmpire.Scenario)default(Scenario), (TrainEmpire.Move)default(Move))"));

    [Theory]
    [InlineData("App")]
    [InlineData("TrainEmpire")]
    [InlineData("TrainEmpire.Game")]
    public void The_conversions_are_implicit_and_using_the_library_clashes_with_nothing(string rootNamespace) => Assert.Equal("", WithLibrary()
        .Set("RootNamespace", rootNamespace)
        .With("sample.trains", Example.Text)
        .Code("""
            using TrainEmpire;
            Scenario level = Scenarios.Map.Sample;
            Move first = Scenarios.Plan.Sample[0];
            return level.Start.Play(first).Play(Scenarios.Plan.Sample[1]).Score + Solver.Solve(Scenarios.Map.Sample).Score;
            """)
        .Build().Log);

    [Fact]
    public void They_are_CSharp_7_3_without_warnings_in_a_public_class() => Assert.Equal("", new InMemoryProject { Language = LanguageVersion.CSharp7_3, References = [InMemoryProject.Library] }
        .Set("TrainEmpireEmitMaps", "true")
        .Set("TrainEmpireAccessibility", "public")
        .With("sample.trains", Example.Text)
        .Code("[assembly: System.CLSCompliant(true)]")
        .Build().Log);

    [Fact]
    public void Types_that_only_share_the_librarys_names_get_none() => Assert.False(
        Converts(new InMemoryProject().Code("namespace TrainEmpire { class Scenario { } class Move { } }")));

    [Fact]
    public void A_library_that_the_projects_own_type_hides_gets_none() =>
        Assert.False(Converts(WithLibrary().Code("namespace TrainEmpire { class Move { } }")));

    [Fact]
    public void A_library_behind_an_extern_alias_gets_none() =>
        Assert.False(Converts(new InMemoryProject { References = [InMemoryProject.Library.WithAliases(["Other"])] }));

    [Fact]
    public void Moves_convert_without_maps() => Assert.True(Converts(new InMemoryProject { References = [InMemoryProject.Library] }));

    private static InMemoryProject WithLibrary() => new InMemoryProject { References = [InMemoryProject.Library] }.Set("TrainEmpireEmitMaps", "true");

    private static bool Converts(InMemoryProject project)
    {
        var built = project.With("sample.trains", Example.Text).Build();
        Assert.Equal("", built.Log);
        return built.Member($"App.Scenarios.Move.{WellKnownMemberNames.ImplicitConversionName}") is not null;
    }
}
