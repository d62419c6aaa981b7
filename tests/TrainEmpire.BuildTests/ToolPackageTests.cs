using System.IO.Compression;
using System.Reflection.PortableExecutable;
using System.Text.Json;

namespace TrainEmpire.BuildTests;

[Collection(nameof(Release))]
public sealed class ToolPackageTests(Release release) : IDisposable
{
    private const string Settings = "tools/any/any/DotnetToolSettings.xml";

    private readonly TemporaryFolder _folder = new();

    [Fact]
    public void On_the_platform_that_packed_it_the_tool_is_precompiled()
    {
        InstallAndSolve(release.Feed);

        Assert.True(IsPrecompiled());
    }

    [Fact]
    public void On_any_other_platform_the_tool_is_portable()
    {
        // This feed claims to have been packed on another platform.
        string feed = _folder.PathOf("feed"), platform = release.PrecompiledTool["TrainEmpire.Cli.".Length..];
        Release.Copy(release.Feed, feed);
        using (var package = ZipFile.Open(Path.Combine(feed, Path.GetFileName(release.PathOf("TrainEmpire.Cli"))), ZipArchiveMode.Update))
        {
            package.GetEntry(Settings).Delete();
            using var settings = new StreamWriter(package.CreateEntry(Settings).Open());
            settings.Write(release.Read("TrainEmpire.Cli", Settings).Replace(platform, "freebsd-arm64"));
        }

        InstallAndSolve(feed);

        Assert.False(IsPrecompiled());
    }

    [Fact]
    public void Every_package_that_the_tool_carries_has_its_notice() => Assert.All(["TrainEmpire.Cli.any", release.PrecompiledTool], id =>
    {
        string tool = $"tools/net10.0/{id["TrainEmpire.Cli.".Length..]}", notices = release.Read(id, $"{tool}/THIRD-PARTY-NOTICES.txt");
        string[] carried =
        [
            .. JsonDocument.Parse(release.Read(id, $"{tool}/train-empire.deps.json")).RootElement.GetProperty("libraries").EnumerateObject()
                .Where(library => library.Value.GetProperty("type").ValueEquals("package"))
                .Select(library => library.Name.Replace('/', ' ')),
        ];

        Assert.NotEmpty(carried);
        Assert.All(carried, package => Assert.Contains($"{package}, under the MIT licence", notices));
        Assert.Contains("© Microsoft Corporation", notices);
        Assert.Contains("James Newton-King", release.Read(id, $"{tool}/notices/Newtonsoft.Json/LICENSE.md"));
    });

    public void Dispose() => _folder.Dispose();

    private void InstallAndSolve(string feed)
    {
        Command.Dotnet(_folder.Root, "tool", "install", "TrainEmpire.Cli", "--tool-path", "tools", "--source", feed).Succeeded();

        Assert.Equal(
            new Command(0, "20\n7"),
            Command.Run(_folder.PathOf("tools/train-empire"), _folder.Root, $"2\n{Example.Text}{Example.Scoring(7)}"));
    }

    private bool IsPrecompiled()
    {
        using var library = new PEReader(File.OpenRead(Directory.GetFiles(_folder.PathOf("tools"), "TrainEmpire.dll", SearchOption.AllDirectories).Single()));
        return library.PEHeaders.CorHeader.ManagedNativeHeaderDirectory.Size > 0;
    }
}
