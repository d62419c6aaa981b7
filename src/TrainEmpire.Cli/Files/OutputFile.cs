using TrainEmpire.Semantics;

namespace TrainEmpire.Cli.Files;

/// <summary>The file that a picture goes to. It is not touched until the picture is complete.</summary>
internal sealed class OutputFile
{
    public const string StandardOutput = "-";

    private readonly string _path;

    private OutputFile(string path) => _path = path;

    /// <summary>Finds the faults that can be known before the search, so that nobody waits for nothing.</summary>
    public static OutputFile Checked(string path, string inputPath)
    {
        if (string.IsNullOrWhiteSpace(path) || path.Contains('\0'))
        {
            throw new CommandException(ExitStatus.WrongCall, "--output takes the name of a file");
        }

        var file = new OutputFile(path);
        if (Directory.Exists(path))
        {
            throw file.Unwritable("it is a folder");
        }

        if (!Directory.Exists(Path.GetDirectoryName(Path.GetFullPath(path))))
        {
            throw file.Unwritable("its folder does not exist");
        }

        return File.Exists(path) && (CSharpName.IsTrainsPath(path) || file.MayBe(inputPath))
            ? throw new CommandException(
                ExitStatus.WrongCall,
                $"will not write over {path}: it looks like a .trains file; give --output another name")
            : file;
    }

    public void Write(string picture)
    {
        try
        {
            File.WriteAllText(_path, picture);
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            throw Unwritable(failure is UnauthorizedAccessException ? "permission denied" : failure.Message);
        }
    }

    private static FileInfo Target(string path) =>
        File.ResolveLinkTarget(Path.GetFullPath(path), returnFinalTarget: true) as FileInfo ?? new FileInfo(path);

    /// <summary>Links and letter case give one file many paths, so the bytes are compared. Standard input can be read only once.</summary>
    private bool MayBe(string inputPath)
    {
        if (inputPath == InputFile.StandardInput)
        {
            return false;
        }

        FileInfo input = Target(inputPath), output = Target(_path);
        return input is { Exists: true, Length: > 0 } && output.Exists && input.Length == output.Length
            && File.ReadAllBytes(inputPath).AsSpan().SequenceEqual(File.ReadAllBytes(_path));
    }

    private CommandException Unwritable(string cause) => new(ExitStatus.BadInput, $"cannot write {_path}: {cause}");
}
