using System.Text.RegularExpressions;
using TrainEmpire.Semantics;
using TrainEmpire.Text;

namespace TrainEmpire.Generators.Inputs;

/// <summary>
/// The part of a file's path that shows in the generated code, and is the same on every machine: the file's name, and with
/// <c>TrainEmpireUseFolders</c> its folders below the project's.
/// </summary>
/// <param name="Segments">The folders and then the file's name, as they are written.</param>
/// <param name="Names">The C# name of each segment.</param>
internal sealed record LogicalPath(ValueList<string> Segments, ValueList<string> Names, bool UsesFolders)
{
    /// <summary>The file's own C# name.</summary>
    public string Name => Names[Names.Count - 1];

    /// <summary>What users write behind <c>Score.</c>, such as <c>World1.Level2</c>.</summary>
    public string FullName => string.Join(".", Names);

    /// <summary>Gives the order of <c>All</c>, when compared ordinally.</summary>
    public string SortKey => UsesFolders ? NaturalSortKey() : Unicode.FoldCase(ToString());

    /// <param name="folders">Null if the project does not use folders.</param>
    /// <param name="givenName">The item's <c>Name</c> metadata, if it has a valid one.</param>
    public static LogicalPath Of(string[]? folders, string fileName, string? givenName)
    {
        List<string> names = [];
        string ownName = givenName ?? CSharpName.PascalCase(WithoutExtension(fileName));
        foreach (string name in (folders ?? []).Select(CSharpName.PascalCase).Append(ownName))
        {
            names.Add(names.Count == 0 ? CSharpName.InScoreAndPlan(name) : CSharpName.InClass(names[names.Count - 1], name));
        }

        return new LogicalPath(new([.. folders ?? [], fileName]), names.ToValueList(), UsesFolders: folders is not null);
    }

    /// <summary>
    /// The folders in which an IDE shows a file: those of its <c>Link</c> metadata, or else those below the project's folder.
    /// A file outside the project that has no link is in none.
    /// </summary>
    public static string[] FoldersOf(string path, string? link, string? projectFolder)
    {
        string[] segments = SegmentsOf(link ?? path);
        string[] root = link is null ? SegmentsOf(projectFolder ?? "") : [];
        bool isInside = (link ?? projectFolder) is not null && segments.Take(root.Length).SequenceEqual(root, StringComparer.OrdinalIgnoreCase);
        return isInside ? [.. segments.Take(segments.Length - 1).Skip(root.Length)] : [];
    }

    /// <summary>The first segments as a path, such as <c>world-1</c>.</summary>
    public string Prefix(int segments) => string.Join("/", Segments.Take(segments));

    /// <summary>The path with forward slashes, such as <c>world-1/level-2.trains</c>.</summary>
    public override string ToString() => Prefix(Segments.Count);

    private static string WithoutExtension(string path) => path.Substring(0, path.LastIndexOf('.'));

    /// <summary>Splits a path at either kind of slash, and resolves "." and "..".</summary>
    private static string[] SegmentsOf(string path)
    {
        List<string> segments = [];
        foreach (string segment in path.Split(['/', '\\'], StringSplitOptions.RemoveEmptyEntries))
        {
            if (segment is not ("." or ".."))
            {
                segments.Add(segment);
            }
            else if (segment == ".." && segments.Count > 0)
            {
                segments.RemoveAt(segments.Count - 1);
            }
        }

        return [.. segments];
    }

    /// <summary>
    /// Puts each number's length before its digits, so that 2 sorts before 10. Slashes become the lowest character, so that
    /// all of <c>world</c> sorts before <c>world-2</c>.
    /// </summary>
    private string NaturalSortKey() => Regex.Replace(
        Unicode.FoldCase(WithoutExtension(ToString())).Replace('/', '\0'),
        "0*([0-9]+)",
        number => $"0{(char)number.Groups[1].Length}{number.Groups[1].Value}");
}
