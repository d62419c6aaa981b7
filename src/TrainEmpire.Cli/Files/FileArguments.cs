using TrainEmpire.Cli.Host;
using TrainEmpire.Diagnostics;
using TrainEmpire.Semantics;

namespace TrainEmpire.Cli.Files;

/// <summary>Turns the FILE arguments into paths. Not every shell expands wildcards, and none expands folders.</summary>
internal static class FileArguments
{
    private static readonly char[] Separators = [Path.DirectorySeparatorChar, Path.AltDirectorySeparatorChar];

    private static readonly EnumerationOptions Listing = new() { AttributesToSkip = 0, IgnoreInaccessible = false };

    /// <summary>An argument that matches no file is kept as it is, so that reading it reports the error.</summary>
    public static string[] Expand(string[] arguments)
    {
        List<string> paths = [];
        foreach (string argument in arguments.Select(given => HasWildcard(given) ? given : RealPath.ForDotNet(given)))
        {
            paths.AddRange(argument == InputFile.StandardInput || File.Exists(argument) ? [argument] : Find(argument));
        }

        return [.. paths];
    }

    public static string Single(string argument) => Expand([argument]) switch
    {
        [var only] => only,
        var all => throw new CommandException(
            ExitStatus.WrongCall,
            $"{argument} stands for {Wording.Count(all.Length, "file")}; name one, such as {all[0]}"),
    };

    /// <summary>Why an argument was not expanded; null if it is meant as one file.</summary>
    public static string? WhyEmpty(string argument) =>
        File.Exists(argument) ? null
        : Directory.Exists(argument) ? "this is a folder with no .trains file under it"
        : HasWildcard(argument) ? "no file matches this pattern"
        : null;

    private static string[] Find(string argument)
    {
        if (argument.Length == 0)
        {
            return [argument];
        }

        string root = Path.GetPathRoot(argument) ?? "";
        IEnumerable<string> matches = Directory.Exists(argument) || !HasWildcard(argument)
            ? [argument]
            : argument[root.Length..].Split(Separators, StringSplitOptions.RemoveEmptyEntries).Aggregate<string, IEnumerable<string>>(
                [root],
                (folders, part) => folders.SelectMany(folder => Matches(folder, part)));
        return [.. matches.SelectMany(FilesAt).Distinct().Order(StringComparer.Ordinal).DefaultIfEmpty(argument)];
    }

    private static bool HasWildcard(string text) => text.AsSpan().ContainsAny('*', '?');

    private static IEnumerable<string> Matches(string folder, string part) =>
        part == "**" ? Tree(folder) : HasWildcard(part) ? Entries(folder, part) : [RealPath.ForDotNet(Path.Join(folder, part))];

    private static IEnumerable<string> FilesAt(string path) =>
        File.Exists(path)
            ? [path]
            : Tree(path).SelectMany(folder => Entries(folder, "*")).Where(CSharpName.IsTrainsPath).Where(File.Exists);

    /// <summary>
    /// A folder and those under it. Linked folders are left out because they may form a cycle, and a project's bin and obj
    /// because they hold copies of its files.
    /// </summary>
    private static IEnumerable<string> Tree(string folder)
    {
        string[] entries = [.. Entries(folder, "*")];
        bool isProject = entries.Any(entry => Path.GetExtension(entry) is ".csproj");
        return entries
            .Where(entry => new DirectoryInfo(entry) is { Exists: true, LinkTarget: null } below
                && !(isProject && below.Name is ("bin" or "obj")))
            .SelectMany(Tree)
            .Prepend(folder);
    }

    /// <summary>As in a shell, only a pattern that starts with a dot finds hidden names, such as editors' lock files.</summary>
    private static IEnumerable<string> Entries(string folder, string pattern) =>
        Directory.Exists(Path.Join(folder, "."))
            ? new DirectoryInfo(Path.Join(folder, ".")).EnumerateFileSystemInfos(pattern, Listing)
                .Where(entry => !entry.Name.StartsWith('.') || pattern.StartsWith('.'))
                .Select(entry => Path.Join(folder, entry.Name))
            : [];
}
