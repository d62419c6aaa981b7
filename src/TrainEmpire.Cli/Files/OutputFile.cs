using System.Text;
using TrainEmpire.Cli.Host;
using TrainEmpire.Semantics;

namespace TrainEmpire.Cli.Files;

/// <summary>The file that a picture goes to. It is not touched until the picture is complete.</summary>
internal sealed class OutputFile
{
    public const string StandardOutput = "-";

    private readonly string _path;

    private OutputFile(string path) => _path = path;

    /// <summary>Checks the path before the search starts, so that a wrong path does not cost the user a long wait.</summary>
    public static OutputFile Checked(string path, string inputPath)
    {
        if (string.IsNullOrWhiteSpace(path) || path.Contains('\0'))
        {
            throw new CommandException(ExitStatus.WrongCall, "--output takes the name of a file");
        }

        path = RealPath.ForDotNet(path);
        var file = new OutputFile(path);
        if (Directory.Exists(path))
        {
            throw WriteFailure.Of(path, "it is a folder");
        }

        if (!Directory.Exists(Path.GetDirectoryName(Path.GetFullPath(path))))
        {
            throw WriteFailure.Of(path, "its folder does not exist");
        }

        return File.Exists(path) && (CSharpName.IsTrainsPath(path) || CSharpName.IsTrainsPath(RealPath.Of(path)) || file.MayBe(inputPath))
            ? throw new CommandException(
                ExitStatus.WrongCall,
                $"will not write over {path}: it looks like a .trains file; give --output another name")
            : file;
    }

    public void Write(string picture) => WholeFile.Write(_path, Encoding.UTF8.GetBytes(picture));

    /// <summary>Whether the output may be the input file. Links and letter case give one file many paths, so the bytes are compared.</summary>
    private bool MayBe(string inputPath)
    {
        if (inputPath == InputFile.StandardInput)
        {
            return false;
        }

        FileInfo input = new(RealPath.Of(inputPath)), output = new(RealPath.Of(_path));
        return input is { Exists: true, Length: > 0 } && output.Exists && input.Length == output.Length
            && File.ReadAllBytes(inputPath).AsSpan().SequenceEqual(File.ReadAllBytes(_path));
    }
}
