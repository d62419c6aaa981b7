using System.Text.RegularExpressions;

namespace TrainEmpire.BuildTests;

[Collection(nameof(Release))]
public class ProjectTests(Release release)
{
    private const string PrintAll = """System.Console.Write(string.Join(", ", Scenarios.All));""";

    private const string Strict = """
        <TreatWarningsAsErrors>true</TreatWarningsAsErrors>
        <GenerateDocumentationFile>true</GenerateDocumentationFile>
        <EnableNETAnalyzers>true</EnableNETAnalyzers>
        <AnalysisMode>All</AnalysisMode>
        <AnalysisLevel>latest</AnalysisLevel>
        <OutputType>Library</OutputType>
        <RootNamespace>Game</RootNamespace>
        """;

    [Fact]
    public void Every_change_to_the_files_reaches_the_next_build()
    {
        using var project = new UserProject(release);
        project.Write("Program.cs", PrintAll);
        project.Write("sample.trains", Example.Text);
        Assert.Equal("Sample: 20", project.BuildAndRun());
        Assert.Empty(Directory.GetFiles(project.PathOf("bin"), "TrainEmpire*", SearchOption.AllDirectories));
        Assert.Contains("sample.trains", project.Dotnet("msbuild", "-getItem:Watch").Succeeded());

        project.Write("sample.trains", Example.Scoring(1));
        Assert.Equal("Sample: 1", project.BuildAndRun());

        File.SetLastWriteTime(project.Write("maps/added.trains", Example.Scoring(2)), DateTime.Now.AddDays(-1));
        Assert.Equal("Added: 2, Sample: 1", project.BuildAndRun());

        File.Move(project.PathOf("sample.trains"), project.PathOf("SAMPLE.trains"));
        Assert.Equal("Added: 2, SAMPLE: 1", project.BuildAndRun());

        File.Delete(project.PathOf("maps/added.trains"));
        Assert.Equal("SAMPLE: 1", project.BuildAndRun());
    }

    [Fact]
    public void Items_can_be_listed_linked_named_and_removed_and_droppings_are_left_out()
    {
        using var project = new UserProject(release, items: """
            <AdditionalFiles Include="thrice.trains" Name="Listed" />
            <AdditionalFiles Include="$(MSBuildProjectDirectory)/thrice.trains" />
            <AdditionalFiles Include="../outside.trains" Link="maps/outside.trains" />
            <AdditionalFiles Update="b/depot.trains" Name="South" />
            <AdditionalFiles Remove="draft.trains" />
            <AdditionalFiles Include="notes.txt" Name="not ours" />
            """);
        project.Write("Program.cs", PrintAll);
        project.Write("draft.trains", "5,2");
        project.Write("notes.txt", "5,2");
        foreach (string stray in new[] { "bin/copy.trains", ".#1st.trains", "a/._depot.trains", "~$1st.trains", ".history/1st.trains" })
        {
            project.Write(stray, "5,2");
        }

        foreach (var (score, name) in new[] { ".trains", "1st.trains", "a b.trains", "a/depot.trains", "b/depot.trains", "MAP.TRAINS", "../outside.trains", "R&D [#1].trains", "thrice.trains" }.Index())
        {
            project.Write(name, Example.Scoring(score));
        }

        Assert.Equal("_: 0, _1st: 1, AB: 2, Depot: 3, South: 4, MAP: 5, Outside: 6, RD1: 7, Listed: 8", project.BuildAndRun());
    }

    [Fact]
    public void Properties_reach_the_generator()
    {
        using var project = new UserProject(
            release,
            "<EnableDefaultTrainsItems>false</EnableDefaultTrainsItems><TrainEmpireNamespace>Game</TrainEmpireNamespace><TrainEmpireClassName>Levels</TrainEmpireClassName><TrainEmpireSearchLimit>1</TrainEmpireSearchLimit>",
            """<AdditionalFiles Include="far.trains" SearchLimit="1000000" /><AdditionalFiles Include="large.trains" />""");
        project.Write("Program.cs", "return Game.Levels.Score.Far;");
        project.Write("ignored.trains", "5,2");
        project.Write("far.trains", Example.Text.Replace("5,2,3", "5,2,11"));
        project.Write("large.trains", Example.Large);

        Assert.Matches(@"^.*large.trains\(1,1\): error TRAIN017: .* within 1 step: .*TrainEmpireSearchLimit.*$", project.Build().Output);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_project_with_no_root_namespace_builds_with_and_without_files(bool hasFile)
    {
        using var project = new UserProject(release, "<RootNamespace></RootNamespace>");
        project.Write("Program.cs", $"System.Console.Write({(hasFile ? "global::Scenarios.Score.Sample" : "20")});");
        project.Write(hasFile ? "sample.trains" : "sample.txt", Example.Text);

        Assert.Equal("20", project.BuildAndRun());
    }

    [Theory]
    [InlineData("-p:RunAnalyzers=true", "System.Console.Write(1);")]
    [InlineData("-p:RunAnalyzers=false", "System.Console.Write(1);")]
    [InlineData("-p:NoWarn=TRAIN010", "[System.ComponentModel.DefaultValue(Scenarios.Score.UnknownStart)] class P { const int C = Scenarios.Score.CutShort; static void Main() { } }")]
    public void Malformed_files_fail_the_build_and_each_cause_is_printed_once(string option, string code)
    {
        using var project = new UserProject(release);
        project.Write("Program.cs", code);
        Release.Copy(Repository.Corpus("malformed"), project.PathOf("maps"));

        var build = project.Build(option);

        Assert.Equal(1, build.Status);
        Assert.All(Repository.CorpusFiles("malformed"), name => ExpectedErrors.AssertIn(name, build.Output));
        Assert.DoesNotMatch("CS8785|AD0001", build.Output);
    }

    [Fact]
    public void What_the_compiler_cannot_read_has_its_cause_named()
    {
        using var project = new UserProject(release, items: """<AdditionalFiles Include="folder.trains;missing.trains" />""");
        project.Write("Program.cs", "System.Console.Write(1);");
        project.Write("binary.trains", "PK\0\0\0");
        project.Write("folder.trains/notes.txt", "");

        Assert.Equal(
            ["binary: the file is binary", "folder: this is a folder", "missing: the file does not exist"],
            Regex.Matches(project.Build().Output, @"(\w+).trains\(1,1\): error TRAIN001(: [\w ]*\w)")
                .Select(error => error.Result("$1$2"))
                .Order());
    }

    [Fact]
    public void Files_as_people_save_them_score_20_and_a_severity_can_be_changed()
    {
        using var project = new UserProject(release);
        project.Write("Program.cs", PrintAll);
        Release.Copy(Repository.Corpus("as-typed"), project.PathOf("maps"));
        Assert.Matches(@"^.*windows-1252.trains\(3,1\): warning TRAIN107: .*$", project.Build().Succeeded());

        project.Write(".globalconfig", "is_global = true\ndotnet_diagnostic.TRAIN107.severity = none\n");

        Assert.Equal(Repository.CorpusFiles("as-typed").Length, Regex.Count(project.BuildAndRun(), @": 20\b"));
    }

    [Theory]
    [InlineData("internal")]
    [InlineData("public")]
    public void Strict_projects_build_for_old_and_new_frameworks(string accessibility)
    {
        using var project = new UserProject(
            release,
            $"""
            {Strict}
            <TrainEmpireAccessibility>{accessibility}</TrainEmpireAccessibility>
            <TrainEmpireEmitMaps>{accessibility == "public"}</TrainEmpireEmitMaps>
            <TrainEmpireRequireProof>{accessibility != "public"}</TrainEmpireRequireProof>
            <LangVersion Condition="'$(TargetFramework)' != 'net10.0'">7.3</LangVersion>
            <Nullable Condition="'$(TargetFramework)' == 'net10.0'">enable</Nullable>
            <IsAotCompatible Condition="'$(TargetFramework)' == 'net10.0'">true</IsAotCompatible>
            """,
            accessibility == "public" ? $"""<PackageReference Include="TrainEmpire" Version="{release.Version}" />""" : "",
            frameworks: "<TargetFrameworks>net10.0;netstandard2.0;net472</TargetFrameworks>");
        project.Write("1st.trains", Example.Text + Example.Text);
        project.Write("Pars.cs", """
            [assembly: System.CLSCompliant(true)]
            namespace Game
            {
                /// <summary>Pars.</summary>
                public static class Pars
                {
                    /// <summary>The first.</summary>
                    public static int First => Scenarios.Score._1st.Case1 + Scenarios.Plan._1st.Case2[0].From.Length;
                }
            }
            """);

        Assert.Equal(new Command(0, ""), project.Build());
    }
}
