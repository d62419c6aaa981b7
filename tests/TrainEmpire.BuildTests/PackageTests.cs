namespace TrainEmpire.BuildTests;

[Collection(nameof(Release))]
public class PackageTests(Release release)
{
    [Fact]
    public void Packing_gives_the_packages_at_one_version_with_a_readme_and_tags()
    {
        string[] ids = ["TrainEmpire", "TrainEmpire.Generators", "TrainEmpire.Cli", "TrainEmpire.Cli.any", release.PrecompiledTool];

        Assert.Equal(ids.Select(release.PathOf).Order(), Directory.GetFiles(release.Feed).Order());
        Assert.All(ids, id => Assert.Matches("(?s)<readme>README.md</readme>.*<tags>.*trains", release.Manifest(id)));
    }

    [Fact]
    public void Packing_in_another_folder_gives_the_same_bytes()
    {
        using var again = new Release();

        Assert.All(Directory.GetFiles(release.Feed), package =>
            Assert.Equal(File.ReadAllBytes(package), File.ReadAllBytes(Path.Combine(again.Feed, Path.GetFileName(package)))));
    }

    [Fact]
    public void The_generators_package_is_a_development_dependency_with_only_our_files()
    {
        using var package = release.Open("TrainEmpire.Generators");

        Assert.Equal(
            [
                "analyzers/dotnet/cs/TrainEmpire.CodeFixes.dll", "analyzers/dotnet/cs/TrainEmpire.dll", "analyzers/dotnet/cs/TrainEmpire.Generators.dll",
                "build/editor.globalconfig", "build/TrainEmpire.Generators.props", "build/TrainEmpire.Generators.targets",
                "buildTransitive/editor.globalconfig", "buildTransitive/TrainEmpire.Generators.targets",
            ],
            package.Entries.Select(entry => entry.FullName)
                .Where(name => Path.GetExtension(name) is ".dll" or ".props" or ".targets" or ".globalconfig")
                .Order());
        Assert.Contains("<developmentDependency>true", release.Manifest("TrainEmpire.Generators"));
        Assert.DoesNotContain("<dependency", release.Manifest("TrainEmpire.Generators"));
    }

    [Fact]
    public void A_project_can_use_a_clone_in_place_of_the_package()
    {
        using var folder = new TemporaryFolder();
        folder.Write("sample.trains", Example.Text);
        folder.Write("Program.cs", "System.Console.Write(Scenarios.Score.Sample);");
        folder.Write("app.csproj", $"""
            <Project Sdk="Microsoft.NET.Sdk">
              <Import Project="{release.Clone}/src/TrainEmpire.Generators/FromSource.props" />
              <PropertyGroup>
                <OutputType>Exe</OutputType>
                <TargetFramework>net10.0</TargetFramework>
              </PropertyGroup>
            </Project>
            """);

        Assert.Equal("20", Command.Dotnet(folder.Root, "run").Succeeded());
        Assert.Empty(Directory.GetFiles(folder.PathOf("bin"), "TrainEmpire*", SearchOption.AllDirectories));
        Assert.Contains("sample.trains", Command.Dotnet(folder.Root, "msbuild", "-getItem:Watch").Succeeded());
    }
}
