namespace TrainEmpire.Tests.Support;

/// <summary>A new project outside the checkout that references the packed package.</summary>
internal sealed class UserProject : IDisposable
{
    private readonly TemporaryFolder _folder = new();

    public UserProject(
        Release release,
        string properties = "",
        string items = "",
        string frameworks = "<TargetFramework>net10.0</TargetFramework>")
    {
        _folder.Write("Directory.Build.props", $"""
            <Project>
              <PropertyGroup>
                <RestoreAdditionalProjectSources>{release.Feed}</RestoreAdditionalProjectSources>
                <RestorePackagesPath>{release.Cache}</RestorePackagesPath>
                <NuGetAudit>false</NuGetAudit>
              </PropertyGroup>
            </Project>
            """);
        ProjectFile = Write("my-app.csproj", $"""
            <Project Sdk="Microsoft.NET.Sdk">
              <PropertyGroup>
                {frameworks}
                <OutputType>Exe</OutputType>
                {properties}
              </PropertyGroup>
              <ItemGroup>
                <PackageReference Include="TrainEmpire.Generators" Version="{release.Version}" PrivateAssets="all" />
                {items}
              </ItemGroup>
            </Project>
            """);
    }

    public string ProjectFile { get; }

    public string PathOf(string relative) => _folder.PathOf($"my-app/{relative}");

    public string Write(string relative, string text) => _folder.Write($"my-app/{relative}", text);

    public Command Dotnet(params string[] arguments) => Command.Dotnet(PathOf(""), arguments);

    /// <summary>The output holds only warnings and errors, without the summary that repeats them.</summary>
    public Command Build(params string[] options) =>
        Dotnet(["msbuild", $"-restore:{!File.Exists(PathOf("obj/project.assets.json"))}", "-nologo", "-v:q", "-tl:off", .. options]);

    /// <summary>Asserts that the project builds with no warning, and returns what the program prints.</summary>
    public string BuildAndRun(params string[] options)
    {
        Assert.Equal(new Command(0, ""), Build(options));
        return Dotnet("bin/Debug/net10.0/my-app.dll").Succeeded();
    }

    public void Dispose() => _folder.Dispose();
}
