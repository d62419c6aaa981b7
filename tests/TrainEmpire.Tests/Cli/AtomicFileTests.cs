using System.Runtime.Versioning;
using TrainEmpire.Cli.Files;

namespace TrainEmpire.Tests.Cli;

public sealed class AtomicFileTests : IDisposable
{
    private readonly TemporaryFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [UnixFact]
    [UnsupportedOSPlatform("windows")]
    public void The_file_behind_a_link_is_replaced_whole_and_keeps_its_mode()
    {
        const UnixFileMode Mode = UnixFileMode.UserRead | UnixFileMode.UserWrite | UnixFileMode.GroupWrite;
        string path = _folder.Write("deep/a.trains", "old");
        File.SetUnixFileMode(path, Mode);
        var link = File.CreateSymbolicLink(_folder.PathOf("link.trains"), "deep/a.trains");
        using var reader = new StreamReader(new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite));

        AtomicFile.Replace(link.FullName, [.. "old"u8], [.. "new"u8]);

        Assert.Equal(("old", "new", Mode), (reader.ReadToEnd(), File.ReadAllText(path), File.GetUnixFileMode(path)));
        Assert.NotNull(new FileInfo(link.FullName).LinkTarget);
        Assert.Single(Directory.GetFiles(_folder.PathOf("deep")));
    }

    [Fact]
    public void What_was_saved_meanwhile_is_not_written_over()
    {
        string path = _folder.Write("a.trains", "saved");

        Assert.Throws<IOException>(() => AtomicFile.Replace(path, [.. "old"u8], [.. "new"u8]));

        Assert.Equal("saved", File.ReadAllText(Assert.Single(Directory.GetFiles(_folder.Root))));
    }
}
