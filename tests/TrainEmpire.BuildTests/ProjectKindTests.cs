using System.IO.Compression;
using System.Runtime.InteropServices;

namespace TrainEmpire.BuildTests;

/// <summary>The ways to build other than a plain <c>dotnet build</c> of a plain project.</summary>
[Collection(nameof(Release))]
public class ProjectKindTests(Release release)
{
    private const string PrintAll = """System.Console.Write(string.Join(", ", Scenarios.All));""";

    [Fact]
    public void A_file_based_app_follows_its_trains_files()
    {
        using var folder = new UserProject(release);
        File.Delete(folder.ProjectFile);
        folder.Write("app.cs", $"#:package TrainEmpire.Generators@{release.Version}\n#:property PublishAot=false\n{PrintAll}");
        folder.Write("sample.trains", Example.Text);
        Assert.Equal("Sample: 20", folder.Dotnet("run", "app.cs").Succeeded());

        folder.Write("sample.trains", Example.Scoring(1));
        Assert.Equal("Sample: 1", folder.Dotnet("run", "app.cs").Succeeded());

        folder.Write("sample.trains", Example.Text.Replace("B-C", "B-Q"));
        Assert.Matches("^[^\n]*error TRAIN010[^:]*: no station 'Q'", folder.Dotnet("run", "app.cs").Output);
    }

    [Fact]
    public async Task Under_dotnet_watch_a_running_program_sees_new_files_and_new_plans()
    {
        using var project = new UserProject(release);
        project.Write("sample.trains", Example.Scoring(1));
        project.Write("Program.cs", """
            for (; ; System.Threading.Thread.Sleep(100))
            {
                System.Console.WriteLine($"{string.Join(", ", Scenarios.All)} from {Scenarios.Plan.Sample[0].From}");
            }
            """);
        using var watch = Command.Start("dotnet", project.PathOf(""), "watch", "--non-interactive", "--verbose");
        try
        {
            // The program may be up before its folder is watched, and a file that is added then is never taken for new.
            await SeeAsync(watch.StandardError, "Waiting for changes");
            _ = watch.StandardError.ReadToEndAsync();
            await SeeAsync(watch.StandardOutput, "Sample: 1 from A");

            project.Write("added.trains", Example.Scoring(2));
            await SeeAsync(watch.StandardOutput, "Added: 2, Sample: 1 from A");

            project.Write("sample.trains", Example.Scoring(1).Replace('A', 'Z'));
            await SeeAsync(watch.StandardOutput, "Added: 2, Sample: 1 from Z");
        }
        finally
        {
            watch.Kill(entireProcessTree: true);
            await watch.WaitForExitAsync();
        }

        static async Task SeeAsync(StreamReader stream, string ending)
        {
            using var patience = new CancellationTokenSource(TimeSpan.FromMinutes(3));
            for (string seen = ""; !seen.EndsWith($"{ending}\n", StringComparison.Ordinal);)
            {
                seen += (await stream.ReadLineAsync(patience.Token) ?? throw new EndOfStreamException(seen)) + "\n";
            }
        }
    }

    [Fact]
    public void Through_a_ProjectReference_the_settings_hold_and_no_file_is_picked_up()
    {
        using var project = new UserProject(
            release,
            "<TrainEmpireClassName>Levels</TrainEmpireClassName>",
            """
            <PackageReference Remove="TrainEmpire.Generators" />
            <ProjectReference Include="../library/library.csproj" />
            <AdditionalFiles Include="listed.trains" Name="Named" />
            """);
        project.Write("../library/library.csproj", $"""
            <Project Sdk="Microsoft.NET.Sdk">
              <PropertyGroup><TargetFramework>net10.0</TargetFramework></PropertyGroup>
              <ItemGroup><PackageReference Include="TrainEmpire.Generators" Version="{release.Version}" /></ItemGroup>
            </Project>
            """);
        project.Write("listed.trains", Example.Text);
        project.Write("unlisted.trains", "5,2");
        project.Write("Program.cs", PrintAll.Replace("Scenarios", "Levels"));

        Assert.Equal("Named: 20", project.BuildAndRun());
    }

    [Fact]
    public void Published_copies_are_no_sources()
    {
        using var project = new UserProject(release, items: """<None Update="maps/*.trains" CopyToOutputDirectory="PreserveNewest" />""");
        project.Write("maps/sample.trains", Example.Text);
        project.Write("Program.cs", PrintAll);
        project.Dotnet("publish", "-o", "out").Succeeded();
        Assert.True(File.Exists(project.PathOf("out/maps/sample.trains")));

        // A program that is published as one file leaves no DLL, and "publish -o ." leaves one beside the sources.
        foreach (string file in new[] { "unix/my-app", "unix/old.trains", "dist/windows/my-app.exe", "dist/windows/old.trains", "my-app.dll" })
        {
            project.Write(file, Example.Text);
        }

        project.Write("dist/own.trains", Example.Scoring(1));

        Assert.Equal("Own: 1, Sample: 20", project.BuildAndRun());
    }

    [Fact]
    public void Sources_beside_the_binary_stay_sources()
    {
        using var project = new UserProject(release);
        project.Write("sample.trains", Example.Text);
        project.Write("game/my-app.dll", "");
        project.Write("game/levels/first.trains", Example.Scoring(1));
        project.Write("Program.cs", PrintAll);

        Assert.Equal("First: 1, Sample: 20", project.BuildAndRun());
    }

    [Fact]
    public void A_project_that_is_not_SDK_style_builds_again_with_copies_in_bin()
    {
        using var project = new UserProject(release);
        ZipFile.ExtractToDirectory(Path.Combine(release.Feed, $"TrainEmpire.Generators.{release.Version}.nupkg"), project.PathOf("../package"));
        project.Write("sample.trains", Example.Text);
        project.Write("bin/Release/sample.trains", Example.Text);
        project.Write("Pars.cs", "class Pars { const int Best = Game.Scenarios.Score.Named; }");
        project.Write("my-app.csproj", $"""
            <Project>
              <Import Project="../package/build/TrainEmpire.Generators.props" />
              <Import Project="$(MSBuildExtensionsPath)/$(MSBuildToolsVersion)/Microsoft.Common.props" />
              <PropertyGroup>
                <OutputType>Library</OutputType>
                <OutputPath>bin/Debug</OutputPath>
                <RootNamespace>Game</RootNamespace>
                <FrameworkPathOverride>{RuntimeEnvironment.GetRuntimeDirectory()}</FrameworkPathOverride>
              </PropertyGroup>
              <ItemGroup>
                <ReferencePath Include="$(FrameworkPathOverride)/System.Private.CoreLib.dll" />
                <Analyzer Include="../package/analyzers/dotnet/cs/*.dll" />
                <Compile Include="Pars.cs" />
                <None Include="sample.trains" CopyToOutputDirectory="Always" />
                <AdditionalFiles Update="sample.trains" Name="Named" />
              </ItemGroup>
              <Import Project="$(MSBuildToolsPath)/Microsoft.CSharp.targets" />
              <Import Project="../package/build/TrainEmpire.Generators.targets" />
            </Project>
            """);

        Assert.Equal(new Command(0, ""), project.Build());
        Assert.True(File.Exists(project.PathOf("bin/Debug/sample.trains")));
        Assert.Equal(new Command(0, ""), project.Build());
    }
}
