using TrainEmpire.Diagnostics;
using TrainEmpire.Generators.Inputs;
using TrainEmpire.Generators.Solving;
using TrainEmpire.Generators.Usage;

namespace TrainEmpire.Generators.Emit;

/// <summary>
/// Writes a class that has a member for each scenario, such as <c>Score</c>. Folders, and files with several scenarios or a
/// named one, become nested classes.
/// </summary>
/// <param name="contents">What the members are, in the plural, for the summaries of nested classes.</param>
internal abstract class Catalog(string name, string contents, string summary)
{
    public string Name => name;

    /// <summary>The type of the members, which are then properties. Null if they are integer constants.</summary>
    protected virtual string? PropertyType => null;

    protected virtual string? Usings => null;

    /// <summary>A scenario's member as the generated class's own code writes it, such as <c>Map.Week.RushHour</c>.</summary>
    public static string ReferenceTo(string catalog, SolvedFile file, Member member) =>
        $"{catalog}.{string.Join(".", NamesOf(catalog, file, member))}";

    public string Write(IReadOnlyList<SolvedFile> files, TargetClass target, CancellationToken cancellation)
    {
        Entry[] entries = [.. files.SelectMany(file => file.Members, (file, member) => new Entry(file, member, NamesOf(name, file, member)))];
        return SourceWriter.PartOf(
            target,
            source => source.Block(
                $"/// <summary>{summary}</summary>\npublic static partial class {name}",
                () => WriteMembers(source, entries, depth: 0, cancellation)),
            aboveClass: Usings);
    }

    /// <summary>The first sentence of a member's summary.</summary>
    /// <param name="location">The file and the line, as XML.</param>
    protected abstract string SummaryOf(SolvedScenario solved, string location);

    /// <summary>Further paragraphs of the summary, as XML.</summary>
    protected virtual IEnumerable<string> DetailsOf(SolvedScenario solved) => [];

    protected abstract void WriteDeclaration(SourceWriter source, string member, SolvedScenario solved);

    private static string[] NamesOf(string catalog, SolvedFile file, Member member) => ClassMembers.NamesIn(
        catalog,
        (member.Name is null ? file.LogicalPath.Names : file.LogicalPath.Names.Append(member.Name)).Select(part => Identifiers.Spell(part)));

    private void WriteMembers(SourceWriter source, IEnumerable<Entry> entries, int depth, CancellationToken cancellation) =>
        source.Members(entries.GroupBy(entry => entry.Names[depth]), group =>
        {
            cancellation.ThrowIfCancellationRequested();
            var (file, member, names) = group.First();
            if (depth < names.Length - 1)
            {
                source.Line($"/// <summary>The {contents} of {DocText.Path(file.LogicalPath.Prefix(depth + 1))}.</summary>");
                source.Lines(depth == 0 ? SourceWriter.Generated : null);
                source.Block($"public static class {group.Key}", () => WriteMembers(source, group, depth + 1, cancellation));
            }
            else if (member is SolvedScenario solved)
            {
                WriteSummary(source, file, solved);
                source.Lines(depth > 0 ? null : PropertyType is null ? SourceWriter.GeneratedCode : SourceWriter.Generated);
                WriteDeclaration(source, group.Key, solved);
            }
            else
            {
                WritePlaceholder(source, group.Key, file, (Placeholder)member);
            }
        });

    /// <summary>Everything goes into the summary, because some editors show no other tag.</summary>
    private void WriteSummary(SourceWriter source, SolvedFile file, SolvedScenario solved)
    {
        string opening = SummaryOf(solved, $"{DocText.Path(file.LogicalPath.ToString())}, line {solved.Line}");
        var description = solved.Scenario.Description.Split(['\n'], StringSplitOptions.RemoveEmptyEntries).Select(DocText.Escape);
        string[] paragraphs = [.. description, .. DetailsOf(solved)];
        if (paragraphs.Length == 0)
        {
            source.Line($"/// <summary>{opening}</summary>");
            return;
        }

        source.Line("/// <summary>");
        source.Line($"/// {opening}");
        foreach (string paragraph in paragraphs)
        {
            source.Line($"/// <para>{paragraph}</para>");
        }

        source.Line("/// </summary>");
    }

    /// <summary>
    /// The error itself fails the build, so a placeholder's value is never used. The constants are distinct and not zero,
    /// so that a switch or a division in the user's code gives no further error.
    /// </summary>
    private void WritePlaceholder(SourceWriter source, string member, SolvedFile file, Placeholder placeholder)
    {
        var (rule, span, message) = placeholder.Cause;
        string cause = $"{Wording.Printable(file.LogicalPath.ToString())}({span.Line},{span.Column}): {message} ({rule.Id})";
        source.Line($"/// <summary>{DocText.Escape(cause)}</summary>");
        source.Line($"[global::System.Obsolete({StringLiterals.Quote(cause)}, true)]");
        source.Line(PropertyType is null
            ? $"public const int {member} = -{placeholder.Line};"
            : $"public static {PropertyType} {member} => throw new global::System.InvalidOperationException();");
    }

    /// <param name="Names">The nested classes that lead to the member, and then its own name.</param>
    private sealed record Entry(SolvedFile File, Member Member, string[] Names);
}
