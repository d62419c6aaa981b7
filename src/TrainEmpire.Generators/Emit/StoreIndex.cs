
namespace TrainEmpire.Generators.Emit;

/// <summary>What the shared source must know of the files.</summary>
/// <param name="Names">The files that have results, in the order of <c>All</c>.</param>
/// <param name="Stamp">Changes with any result.</param>
/// <param name="FitsInStrings">Whether the results may be string literals. An assembly has room for 8 million characters of those.</param>
internal sealed record StoreIndex(ValueList<string> Names, ulong Stamp, bool FitsInStrings)
{
    /// <summary>The rest is left to the project's own strings.</summary>
    private const int MostCharacters = 3_000_000;

    public static StoreIndex Of(IEnumerable<PackedFile> files)
    {
        PackedFile[] stored = [.. files.Where(file => file.Text.Length > 0)];
        return new StoreIndex(
            stored.Select(file => file.File.Name).ToValueList(),
            stored.Aggregate(0UL, (stamp, file) => (stamp * 31) + file.Stamp),
            stored.Sum(file => (long)file.Text.Length) <= MostCharacters);
    }
}
