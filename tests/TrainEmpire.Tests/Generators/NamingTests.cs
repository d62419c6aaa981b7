using Microsoft.CodeAnalysis;
using TrainEmpire.Generators.Inputs;

namespace TrainEmpire.Tests.Generators;

public class NamingTests
{
    private static readonly string[] AwkwardNames =
    [
        "1st", "class", "a b", "R&D", "scenarios", "score", "plan", "all", "equals", "finalize", "get-type", "", "MAP", "Map",
        "move", "result", "stored", "system", "app", "everything", "moves", "東京",
    ];

    [Theory]
    [InlineData("Ბათუმი", "ბათუმი")]
    [InlineData("MapᲿ\u1CF5", "Mapჿ_1CF5")]
    [InlineData("Μmap", "Μmap")]
    public void A_compiler_that_lacks_a_letter_gets_a_name_that_it_can_spell(string name, string spelt) =>
        Assert.Equal(spelt, Identifiers.Spell(name, isKnown: letter => letter < '\u1C90'));

    [Fact]
    public void Awkward_file_names_build_without_a_warning()
    {
        foreach (string text in new[] { Example.Text, string.Concat(AwkwardNames.Where(name => !name.Contains(' ') && name != "").Select(name => $"[{name.Replace('-', '_')}]\n{Example.Text}")) })
        {
            var built = AwkwardNames.Aggregate(new InMemoryProject(), (project, name) => project.With($"/{name}.TRAINS", text)).Build();

            Assert.Equal("", built.Log);
            Assert.Equal(AwkwardNames.Length, ((INamedTypeSymbol)built.Member("App.Scenarios.Score")).GetMembers().Length);
        }
    }

    [Theory]
    [InlineData("/a/depot.trains", "/b/depot.trains", "Depot")]
    [InlineData("/a-b.trains", "/a_b.trains", "AB")]
    public async Task Two_files_with_one_name_are_an_error_that_names_both(string first, string second, string name)
    {
        var project = new InMemoryProject().With(second, Example.Scoring(2)).With(first, Example.Scoring(1));

        var error = Assert.Single(project.Build().Diagnostics);

        Assert.Matches($"error TRAIN015: '{second}' and '{first}' both get the C# name '{name}'.* Name metadata", error.ToString());
        Assert.Contains(error, await project.AnalyzeAsync());
    }

    [Fact]
    public void The_Name_metadata_settles_it()
    {
        var built = new InMemoryProject()
            .With("/a/depot.trains", Example.Scoring(1))
            .With("/b/depot.trains", Example.Scoring(2), ("Name", "South"))
            .Build();

        Assert.Equal(("", 1, 2), (built.Log, built.Score("Depot"), built.Score("South")));
    }

    [Theory]
    [InlineData("RootNamespace", "my-app", "my_app.Scenarios")]
    [InlineData("RootNamespace", "", "Scenarios")]
    [InlineData("RootNamespace", "Acme.event.2d", "Acme.event._2d.Scenarios")]
    [InlineData("RootNamespace", "Acme.System", "Acme.System.Scenarios")]
    [InlineData("RootNamespace", "Demo.Scenarios", "Demo.Scenarios.Scenarios")]
    [InlineData("TrainEmpireNamespace", "Game.@class", "Game.class.Scenarios")]
    [InlineData("TrainEmpireClassName", "Levels", "App.Levels")]
    public void Settings_place_the_class(string property, string value, string fullName)
    {
        var built = new InMemoryProject()
            .Set(property, value)
            .With("sample.trains", Example.Text)
            .Code("System.Console.WriteLine();")
            .Build();

        Assert.Equal(("", 20), (built.Log, built.Constant($"{fullName}.Score.Sample").ConstantValue));
    }

    [Theory]
    [InlineData("TrainEmpireNamespace", "my-app")]
    [InlineData("TrainEmpireNamespace", "Game..Levels")]
    [InlineData("TrainEmpireClassName", "Score")]
    [InlineData("TrainEmpireClassName", "class")]
    [InlineData("TrainEmpireAccessibility", "private")]
    [InlineData("TrainEmpireSearchLimit", "0")]
    [InlineData("TrainEmpireSearchLimit", "1e9")]
    [InlineData("EnableDefaultTrainsItems", "no")]
    [InlineData("TrainEmpireClassName", "var")]
    [InlineData("Name", "get_Sample")]
    [InlineData("Name", "north depot")]
    [InlineData("SearchLimit", "-1")]
    [InlineData("TrainEmpireRequireProof", "no")]
    [InlineData("RequireProof", "0")]
    [InlineData("TrainEmpireEmitMaps", "yes")]
    [InlineData("TrainEmpireGlobalAlias", "off")]
    [InlineData("TrainEmpireUseFolders", "1")]
    public void A_setting_that_makes_no_sense_is_one_error(string setting, string value)
    {
        var built = new InMemoryProject().Set(setting, value).With("sample.trains", Example.Text, (setting, value)).Build();

        Assert.Contains($"error TRAIN016: the setting {setting} is '{value}', but must be", Assert.Single(built.Diagnostics).ToString());
    }

    [Theory]
    [InlineData("")]
    [InlineData("using App;")]
    [InlineData("using Scenarios = App.Scenarios;")]
    public void Top_level_statements_reach_the_class(string usings) =>
        Assert.Equal(
            "",
            new InMemoryProject().With("sample.trains", Example.Text).Code($"{usings} return Scenarios.Score.Sample;").Build().Log);

    [Theory]
    [InlineData("namespace App.Scenarios { class Other { } }", "that is a namespace")]
    [InlineData("namespace App { class Scenarios { } }", "'App' has a type of that name")]
    public void A_name_that_is_taken_is_an_error_with_the_cure(string code, string cause) => Assert.Matches(
        $"error TRAIN015: .*'App.Scenarios', because {cause}; set the property TrainEmpireClassName",
        Assert.Single(new InMemoryProject().With("sample.trains", Example.Text).Code(code).Build().Diagnostics).ToString());

    [Theory]
    [InlineData("namespace Scenarios.Demo { class C { const int Best = Scenarios.Score.Sample; } }", "^$")]
    [InlineData("return 0;", "^error TRAIN015: top-level statements cannot reach .*TrainEmpireClassName.*$")]
    public void A_root_namespace_may_start_with_the_class_name_unless_it_hides_the_class(string code, string log) =>
        Assert.Matches(
            log,
            new InMemoryProject().Set("RootNamespace", "Scenarios.Demo").With("sample.trains", Example.Text).Code(code).Build().Log);

    [Fact]
    public void A_project_may_add_to_the_class() => Assert.Equal(
        "",
        new InMemoryProject()
            .With("sample.trains", Example.Text)
            .Code("namespace App { static partial class Scenarios { const int Twice = 2 * Score.Sample; } }")
            .Build()
            .Log);

    [Theory]
    [InlineData("App", false, "^$")]
    [InlineData("App.Tests", false, "^$")]
    [InlineData("App.Tests", true, "^$")]
    [InlineData("App", true, "^error TRAIN015: .*'App' has a type of that name.*$")]
    public void A_test_project_sees_the_librarys_class(string rootNamespace, bool hasFiles, string log)
    {
        var library = new InMemoryProject().With("sample.trains", Example.Text).Code("""[assembly: System.Runtime.CompilerServices.InternalsVisibleTo("Tests")]""").Build();
        var tests = new InMemoryProject { Name = "Tests", References = [library.Compilation.ToMetadataReference()] }
            .Set("RootNamespace", rootNamespace)
            .Code("class Test { const int Best = App.Scenarios.Score.Sample; }");

        Assert.Matches(log, (hasFiles ? tests.With("own.trains", Example.Text) : tests).Build().Log);
    }
}
