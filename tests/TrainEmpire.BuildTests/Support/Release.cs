using System.IO.Compression;

namespace TrainEmpire.Tests.Support;

/// <summary>A clean copy of the repository outside the checkout, and the packages that it gives.</summary>
public sealed class Release : IDisposable
{
    private readonly TemporaryFolder _folder = new();

    public Release()
    {
        Copy(Repository.Root, Clone);
        Command.Dotnet(Clone, "pack", "-c", "Release", "-o", Feed, "-p:RunAnalyzers=false").Succeeded();
        Version = Path.GetFileNameWithoutExtension(
            Directory.GetFiles(Feed, "TrainEmpire.Generators.*").Single())["TrainEmpire.Generators.".Length..];
    }

    public string Clone => _folder.PathOf("clone");

    public string Feed => _folder.PathOf("feed");

    /// <summary>A package cache that starts empty, so that no stale copy passes.</summary>
    public string Cache => _folder.PathOf("cache");

    public string Version { get; }

    /// <summary>The id of the tool's package for this platform.</summary>
    public string PrecompiledTool => Directory.GetFiles(Feed, "TrainEmpire.Cli.*-*.nupkg")
        .Select(path => Path.GetFileName(path)[..^$".{Version}.nupkg".Length])
        .Single(id => id.Contains('-'));

    public string PathOf(string id) => Path.Combine(Feed, $"{id}.{Version}.nupkg");

    public ZipArchive Open(string id) => ZipFile.OpenRead(PathOf(id));

    public string Read(string id, string entry)
    {
        using var package = Open(id);
        using var reader = new StreamReader(package.GetEntry(entry).Open());
        return reader.ReadToEnd();
    }

    public string Manifest(string id) => Read(id, $"{id}.nuspec");

    public static void Copy(string from, string to)
    {
        Directory.CreateDirectory(to);
        foreach (string file in Directory.GetFiles(from))
        {
            File.Copy(file, Path.Combine(to, Path.GetFileName(file)));
        }

        foreach (string name in Directory.GetDirectories(from).Select(Path.GetFileName).Except(["bin", "obj", "artifacts", "TestResults", "node_modules", "dist", ".git", ".vs"]))
        {
            Copy(Path.Combine(from, name), Path.Combine(to, name));
        }
    }

    public void Dispose() => _folder.Dispose();
}

[CollectionDefinition(nameof(Release))]
public sealed class SharedRelease : ICollectionFixture<Release>;
