using System.Text.RegularExpressions;

namespace TrainEmpire.BuildTests;

[Collection(nameof(Release))]
public class CostTests(Release release)
{
    [Fact]
    public void A_scenario_is_searched_once_for_all_target_frameworks_and_later_builds()
    {
        // The project gets a compiler server of its own, which has searched nothing yet.
        string server = $"{Guid.NewGuid():N}";
        using var project = new UserProject(
            release,
            $"<OutputType>Library</OutputType><UseSharedCompilation>true</UseSharedCompilation><SharedCompilationId>{server}</SharedCompilationId>",
            $"""<Analyzer Include="{typeof(SearchCounter).Assembly.Location}" />""",
            frameworks: "<TargetFrameworks>net10.0;netstandard2.0;net472</TargetFrameworks>");
        project.Write("two.trains", Example.Text + Example.Scoring(1));
        try
        {
            Assert.Equal(["2", "2", "2"], SearchesAtEachCompile("-m"));

            project.Write("Added.cs", "class Added { }");
            Assert.Equal(["2"], SearchesAtEachCompile("-p:TargetFramework=net10.0"));

            project.Write("two.trains", Example.Text + Example.Scoring(2));
            Assert.Equal(["3"], SearchesAtEachCompile("-p:TargetFramework=net10.0"));
        }
        finally
        {
            string roslyn = project.Dotnet("msbuild", "-getProperty:RoslynTargetsPath", "-p:TargetFramework=net10.0").Succeeded();
            project.Dotnet(Path.Combine(roslyn, "bincore/VBCSCompiler.dll"), "-shutdown", $"-pipename:{server}");
        }

        IEnumerable<string> SearchesAtEachCompile(string option) =>
            Regex.Matches(project.Build(option).Succeeded(), @"warning COUNT: (\d+)").Select(count => count.Groups[1].Value);
    }
}
