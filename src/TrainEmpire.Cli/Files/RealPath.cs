namespace TrainEmpire.Cli.Files;

/// <summary>
/// Follows paths as the system does. .NET takes <c>folder/..</c> out of a path as text, but on Unix it means the parent of
/// the folder's target if the folder is a symbolic link.
/// </summary>
internal static class RealPath
{
    /// <summary>As many links as Linux follows before it assumes a cycle.</summary>
    private const int MostLinks = 40;

    /// <summary>The full path with no symbolic link in it. The file need not exist.</summary>
    public static string Of(string path)
    {
        if (OperatingSystem.IsWindows())
        {
            var file = new FileInfo(path);
            return (file.LinkTarget is null ? file : file.ResolveLinkTarget(returnFinalTarget: true)!).FullName;
        }

        int links = 0;
        return Follow(Path.IsPathRooted(path) ? "/" : Environment.CurrentDirectory, path);

        string Follow(string start, string route) => route.Split('/').Aggregate(Path.IsPathRooted(route) ? "/" : start, Step);

        string Step(string folder, string name)
        {
            var entry = new FileInfo(Path.GetFullPath(Path.Join(folder, name)));
            return entry.LinkTarget is not { } target ? entry.FullName
                : ++links <= MostLinks ? Follow(folder, target)
                : throw new IOException($"{path} leads through too many symbolic links");
        }
    }

    /// <summary>The path to give .NET so that it opens the file that the system would. It differs only where <c>..</c> follows a link.</summary>
    public static string ForDotNet(string path)
    {
        int last = $"{path}/".LastIndexOf("/../", StringComparison.Ordinal);
        if (last < 0 || OperatingSystem.IsWindows() || path.Contains('\0'))
        {
            return path;
        }

        string folder = path[..(last + "/..".Length)], real = Of(folder);
        return real == Of(Path.GetFullPath(folder)) ? path : real + path[folder.Length..];
    }
}
