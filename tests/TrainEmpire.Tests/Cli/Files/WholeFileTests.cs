using System.Text;
using TrainEmpire.Cli.Files;
using TrainEmpire.Cli.Host;

namespace TrainEmpire.Tests.Cli.Files;

public sealed class WholeFileTests : IDisposable
{
    private readonly TemporaryFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void A_file_is_created_and_then_replaced()
    {
        WholeFile.Write(_folder.PathOf("a"), [.. "the first"u8]);
        WholeFile.Write(_folder.PathOf("a"), [.. "second"u8]);

        Assert.Equal("second", File.ReadAllText(Assert.Single(Directory.GetFiles(_folder.Root))));
    }

    [LinuxFact]
    public void A_program_that_is_reading_the_file_sees_all_of_the_old_one()
    {
        string path = _folder.Write("a", "old");
        using var reader = new StreamReader(new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite));

        WholeFile.Write(path, [.. "new"u8]);

        Assert.Equal(("old", "new"), (reader.ReadToEnd(), File.ReadAllText(path)));
    }

    [Fact]
    public void What_was_saved_meanwhile_is_not_written_over()
    {
        string path = _folder.Write("a", "saved");

        var failure = Assert.Throws<CommandException>(() => WholeFile.Write(path, [.. "new"u8], expected: [.. "old"u8]));

        Assert.Equal($"cannot write {path}: it has changed since it was read", failure.Message);
        Assert.Equal("saved", File.ReadAllText(Assert.Single(Directory.GetFiles(_folder.Root))));
    }

    [Theory]
    [InlineData("old", "longer text")]
    [InlineData("longer text", "new")]
    [InlineData("old", "new")]
    [InlineData("", "new")]
    [InlineData("old", "")]
    public void A_write_in_place_that_fails_after_any_number_of_bytes_leaves_the_old_ones(string old, string text)
    {
        string path = _folder.Write("a", old);
        for (int room = 0; room < text.Length; room++)
        {
            Assert.Throws<IOException>(() => WriteInPlace(new FailingFile(path, room, failures: 1), old, text));
            Assert.Equal(old, File.ReadAllText(path));
        }

        WriteInPlace(new FailingFile(path, text.Length, failures: 1), old, text);
        Assert.Equal(text, File.ReadAllText(path));
    }

    [Fact]
    public void Old_bytes_that_cannot_be_put_back_are_saved_elsewhere()
    {
        string path = _folder.Write("a", "old");

        var failure = Assert.Throws<IOException>(() => WriteInPlace(new FailingFile(path, room: 2, failures: 2), "old", "new"));

        string copy = failure.Message.Split("its old content is in ")[1];
        Assert.Equal("old", File.ReadAllText(copy));
        File.Delete(copy);
    }

    private static void WriteInPlace(FileStream file, string old, string text)
    {
        using (file)
        {
            InPlaceWrite.Run(file, Encoding.UTF8.GetBytes(old), Encoding.UTF8.GetBytes(text));
        }
    }

    /// <summary>Takes some bytes, and then fails a number of times.</summary>
    private sealed class FailingFile(string path, int room, int failures) : FileStream(path, FileMode.Open)
    {
        public override void Write(ReadOnlySpan<byte> buffer)
        {
            int taken = failures > 0 ? Math.Min(room, buffer.Length) : buffer.Length;
            base.Write(buffer.ToArray(), 0, taken);
            room = Math.Max(0, room - taken);
            if (taken < buffer.Length)
            {
                failures--;
                throw new IOException("the disk is full");
            }
        }
    }
}
