using TrainEmpire.Diagnostics;
using TrainEmpire.Semantics;
using TrainEmpire.Text;

namespace TrainEmpire.Generators.Inputs;

/// <summary>Finds files and folders that get one C# name. The first file by path keeps the name, and each later one has an error.</summary>
internal sealed class NameClashes
{
    private readonly Dictionary<string, Problem> _errorsByPath = [];

    public NameClashes(IEnumerable<TrainsItem> items)
    {
        Dictionary<string, Claim> owners = [];
        foreach (var item in items.OrderBy(item => item.Path, StringComparer.Ordinal))
        {
            Claim[] claims = [.. item.LogicalPath.Names.Select((_, index) => new Claim(item, Depth: index + 1))];
            if (claims.FirstOrDefault(claim => owners.TryGetValue(claim.Name, out var owner) && !claim.IsSameAs(owner)) is { } lost)
            {
                _errorsByPath[item.Path] = ErrorOf(lost, owners[lost.Name]);
                continue;
            }

            foreach (var claim in claims)
            {
                owners[claim.Name] = claim;
            }
        }
    }

    public Problem? Of(TrainsItem item) => _errorsByPath.TryGetValue(item.Path, out var error) ? error : null;

    private static Problem ErrorOf(Claim loser, Claim owner)
    {
        const string GiveName = "the Name metadata, as in <AdditionalFiles Update=\"...\" Name=\"Other\" />";
        const string RemoveCopy = "or leave out a mere copy with <AdditionalFiles Remove=\"...\" />";
        bool wouldFoldersHelp = !loser.Item.LogicalPath.UsesFolders && FolderOf(loser.Item.Path) != FolderOf(owner.Item.Path);
        string remedy =
            loser.IsFolder && owner.IsFolder ? "rename one"
            : loser.IsFolder || owner.IsFolder ? $"rename one, or give the file another with {GiveName}"
            : wouldFoldersHelp
                ? $"set the property {ProjectSettings.FoldersProperty} to true to make each folder a class, give one another name with {GiveName}, {RemoveCopy}"
            : $"give one another with {GiveName}, {RemoveCopy}";
        return new Problem(Rule.NameClash, SourceSpan.StartOfFile, $"{loser} and {owner} both get the C# name '{loser.Name}'; {remedy}");
    }

    private static string FolderOf(string path) => path.Substring(0, path.Length - CSharpName.WithoutFolder(path).Length);

    /// <summary>A C# name that a file needs: its own, or that of one of its folders.</summary>
    /// <param name="Depth">How many segments of the file's logical path the name stands for.</param>
    private sealed record Claim(TrainsItem Item, int Depth)
    {
        public string Name { get; } = string.Join(".", Item.LogicalPath.Names.Take(Depth));

        public bool IsFolder => Depth < Item.LogicalPath.Names.Count;

        private string Path => IsFolder ? Item.LogicalPath.Prefix(Depth) : Item.Path;

        /// <summary>Folders that differ only in letter case are one folder, as they are on Windows and macOS.</summary>
        public bool IsSameAs(Claim other) =>
            IsFolder ? other.IsFolder && Unicode.FoldCase(Path) == Unicode.FoldCase(other.Path) : !other.IsFolder && Path == other.Path;

        public override string ToString() => $"{(IsFolder ? "the folder " : "")}'{Wording.Printable(Path)}'";
    }
}
