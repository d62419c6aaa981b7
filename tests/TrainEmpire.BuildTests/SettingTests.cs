using System.Text.RegularExpressions;

namespace TrainEmpire.BuildTests;

[Collection(nameof(Release))]
public class SettingTests(Release release)
{
    [Fact]
    public void A_value_may_stand_on_a_line_of_its_own()
    {
        using var project = new UserProject(
            release,
            OnOwnLines("RootNamespace=Game TrainEmpireClassName=Levels TrainEmpireAccessibility=public TrainEmpireEmitMaps=true EnableDefaultTrainsItems=false"),
            $"""<AdditionalFiles Include="large.trains">{OnOwnLines("Name=Far SearchLimit=1 RequireProof=false")}</AdditionalFiles>""");
        project.Write("ignored.trains", "5,2");
        project.Write("large.trains", Example.Large);
        project.Write("Program.cs", """
            System.Console.Write($"{typeof(Game.Levels).IsPublic} {Levels.Map.Far.Stations.Count} {Levels.Score.Far < Levels.Bound.Far}");
            """);

        Assert.Matches(@"^.*large.trains\(1,1\): warning TRAIN120: the score of 'Far' is not proven within 1 step.*$", project.Build().Succeeded());

        project.Write(".globalconfig", "is_global = true\ndotnet_diagnostic.TRAIN120.severity = none\n");
        Assert.Equal("True 16 True", project.BuildAndRun("-p:TreatWarningsAsErrors=true"));

        static string OnOwnLines(string settings) => Regex.Replace(settings, @"(\w+)=(\w+)", "<$1>\n    $2\n  </$1>");
    }

    [Fact]
    public void Folders_and_links_give_names_also_where_the_project_is_built_through_a_symbolic_link()
    {
        using var project = new UserProject(release, "<TrainEmpireUseFolders>true</TrainEmpireUseFolders>", """
            <AdditionalFiles Include="../packs/**/*.trains" LinkBase="extra #1" />
            <AdditionalFiles Include="../outside.trains" />
            <AdditionalFiles Update="world-2/level-2.trains" Name="Boss" />
            """);
        project.Write("Program.cs", """System.Console.Write(string.Join(", ", Scenarios.All));""");
        foreach (var (score, name) in new[] { "../packs/winter/level-1", "../outside", "world-2/level-2", "world-2/level-10", "world;10 (it's 100%41)/level-2" }.Index())
        {
            project.Write($"{name}.trains", Example.Scoring(score));
        }

        string folder = OperatingSystem.IsWindows()
            ? project.PathOf("")
            : Directory.CreateSymbolicLink(project.PathOf("../link"), project.PathOf("")).FullName;

        Assert.Equal(
            "Extra1.Winter.Level1: 0, Outside: 1, World2.Boss: 2, World2.Level10: 3, World10ItS10041.Level2: 4",
            project.BuildAndRun(Path.Combine(folder, "my-app.csproj")));
    }

    [Fact]
    public void A_value_that_makes_no_sense_is_refused_with_its_whole_text()
    {
        using var project = new UserProject(
            release,
            "<TrainEmpireClassName>Maps#2</TrainEmpireClassName><TrainEmpireNamespace>Game\nLevels</TrainEmpireNamespace>",
            """
            <AdditionalFiles Update="sample.trains" Name="Level #2 (it's, `ö`)" SearchLimit="1000;5" RequireProof="true" />
            <AdditionalFiles Include="sample.trains" RequireProof="false" />
            """);
        project.Write("sample.trains", Example.Text);
        project.Write("Program.cs", "return 0;");

        Assert.Equal(
            ["Name is 'Level #2 (it's, `ö`)'", "RequireProof is 'true or false'", "SearchLimit is '1000;5'", "TrainEmpireClassName is 'Maps#2'", @"TrainEmpireNamespace is 'Game\u000ALevels'"],
            Regex.Matches(project.Build().Output, "error TRAIN016: the setting (.*), but must").Select(error => error.Groups[1].Value).Order());
    }

    [Fact]
    public void A_type_that_the_alias_hides_is_named_with_the_setting_that_frees_it()
    {
        using var project = new UserProject(release);
        project.Write("sample.trains", Example.Text);
        project.Write("Program.cs", """
            using Other;
            System.Console.Write(Scenarios.Count + my_app.Scenarios.Score.Sample);
            namespace Other { class Scenarios { public const int Count = 3; } }
            """);

        Assert.Matches(@"Program.cs\(2,22\): error TRAIN015: .*'Other.Scenarios'.*TrainEmpireGlobalAlias to false", project.Build().Output);
        Assert.Equal("23", project.BuildAndRun("-p:TrainEmpireGlobalAlias=false"));
    }

    [Fact]
    public void A_compiler_that_is_too_old_is_told_which_SDK_it_takes()
    {
        using var project = new UserProject(release);
        project.Write("sample.trains", Example.Text);
        project.Write("Program.cs", "System.Console.Write(Scenarios.Score.Sample);");

        Assert.Matches(@"^.*my-app.csproj : error TRAIN030: .*the .NET 8 SDK.*$", project.Build("-p:CompilerApiVersion=roslyn4.7").Output);
        Assert.Equal("20", project.BuildAndRun("-p:CompilerApiVersion=roslyn4.10"));
    }

    [Fact]
    public void Coverage_leaves_out_all_generated_code_and_none_of_the_users()
    {
        using var project = new UserProject(release, "<TrainEmpireEmitMaps>true</TrainEmpireEmitMaps><ImplicitUsings>enable</ImplicitUsings>");
        project.Write("one.trains", Example.Text);
        project.Write("two.trains", Example.Text + Example.Text);
        project.Write("Program.cs", """
            using System.Reflection;
            const BindingFlags Declared = BindingFlags.DeclaredOnly | BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.Static | BindingFlags.Instance;

            Console.Write(string.Join(" ", Unmarked<System.CodeDom.Compiler.GeneratedCodeAttribute>(typeof(Scenarios))
                .Concat(Unmarked<System.Diagnostics.CodeAnalysis.ExcludeFromCodeCoverageAttribute>(typeof(Scenarios)))));

            static IEnumerable<string> Unmarked<T>(MemberInfo member) =>
                member.IsDefined(typeof(T)) || member is MethodInfo { IsSpecialName: true } || member.Name.StartsWith('<') ? []
                : member is Type type ? type.GetMembers(Declared).Where(inner => inner is not FieldInfo).SelectMany(Unmarked<T>).Order()
                : [member.Name];

            namespace my_app
            {
                static partial class Scenarios
                {
                    public static int Mine() => 1;

                    public static partial class Plan { public static int MineToo => 2; }
                }
            }
            """);

        Assert.Equal("Mine MineToo Mine MineToo", project.BuildAndRun());
    }
}
