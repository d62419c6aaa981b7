using System.Runtime.CompilerServices;
using System.Text;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;
using TrainEmpire.Analysis;
using TrainEmpire.Diagnostics;
using TrainEmpire.Locking;
using TrainEmpire.Model;
using TrainEmpire.Semantics;
using TrainEmpire.Shared;
using TrainEmpire.Text;

namespace TrainEmpire.Generators.Inputs;

/// <summary>A .trains file of the project, read and checked.</summary>
internal sealed record CheckedFile(TrainsItem Item, TrainsFile Content)
{
    // The analyzer and the generator get the same SourceText, and an editor reruns the analyzer often. This reads each text once.
    private static readonly ConditionalWeakTable<SourceText, TrainsFile> AlreadyRead = new();

    /// <summary>The first error in the text; null if there is none, or if another file has taken this one's name.</summary>
    public Problem? FirstError { get; private init; }

    /// <summary>A scenario's name as users write it behind <c>Score.</c>, such as <c>World1.Week.RushHour</c>.</summary>
    public string FullNameOf(ScenarioEntry entry) => Item.LogicalPath.FullName + (entry.Name is null ? "" : $".{entry.Name}");

    /// <summary>The search that a scenario needs under the file's settings; null if the scenario has an error.</summary>
    public SearchRequest? RequestFor(ScenarioEntry entry) =>
        entry.Scenario is { } scenario ? new(FullNameOf(entry), entry.Span, scenario, Item.Search.Limit, !Item.Search.RequiresProof) : null;

    public static CheckedFile Read(TrainsItem item, CancellationToken cancellation)
    {
        try
        {
            if (item.Text.IsLargerOnDisk(Limits.FileBytes))
            {
                return new(item, TrainsReader.TooLarge(item.Name));
            }

            if (item.Text.GetText(cancellation) is not { } text)
            {
                return new(item, WithheldByCompiler(item, cancellation));
            }

            var known = AlreadyRead.GetValue(text, _ => Read(item.Name, text, cancellation));
            return new(item, known.Name == item.Name ? known : Read(item.Name, text, cancellation));
        }
        catch (Exception exception) when (exception is not OperationCanceledException)
        {
            return new(item, TrainsFile.Refused(item.Name, Problem.Unexpected(exception, SourceSpan.StartOfFile)));
        }
    }

    /// <summary>Lists each file once, in the order of <c>All</c>, with all its problems.</summary>
    public static CheckedFile[] Arrange(IReadOnlyList<CheckedFile> files)
    {
        var clashes = new NameClashes(files.Select(file => file.Item));
        return
        [
            .. files
                .GroupBy(file => file.Item.Path, (_, listings) => listings.First())
                .OrderBy(file => file.Item.LogicalPath.SortKey, StringComparer.Ordinal)
                .ThenBy(file => file.Item.LogicalPath.FullName, StringComparer.Ordinal)
                .Select(file => file.WithItemProblems(clashes)),
        ];
    }

    /// <summary>Adds the errors in the file's settings and name. A file whose name another file has taken loses its scenarios.</summary>
    public CheckedFile WithItemProblems(NameClashes clashes)
    {
        var clash = clashes.Of(Item);
        Problem?[] problems = [clash, .. Item.Problems, .. Content.Problems];
        var scenarios = clash is null ? Content.Scenarios : ValueList<ScenarioEntry>.Empty;
        return new(Item, new TrainsFile(Item.Name, scenarios, problems.OfType<Problem>().ToValueList()))
        {
            FirstError = clash is null ? Content.Problems.FirstOrDefault(problem => problem.IsError) : null,
        };
    }

    /// <summary>Roslyn does not say why it has no text for a file, so this reads the file from disk to find the cause.</summary>
    private static TrainsFile WithheldByCompiler(TrainsItem item, CancellationToken cancellation) =>
        DiskFile.Read(item.Name, item.Path, cancellation).Problems
            .FirstOrDefault(problem => problem.Rule == Rule.UnreadableFile) is { } cause
            ? TrainsFile.Refused(item.Name, cause)
            : TrainsFile.Refused(item.Name, Rule.UnreadableFile, "the compiler cannot read the file; another program may have it locked");

    private static TrainsFile Read(string name, SourceText text, CancellationToken cancellation)
    {
        string? content = text.Length <= Limits.FileBytes ? text.ToString() : null;
        return content is null || BytesOf(content, text.Encoding ?? Encoding.UTF8) > Limits.FileBytes
            ? TrainsReader.TooLarge(name)
            : TrainsReader.Read(name, content, cancellation);
    }

    /// <summary>A lower bound on the file's size in bytes. A replacement character counts as one, because it may stand for one bad byte.</summary>
    private static long BytesOf(string content, Encoding encoding) =>
        encoding is UnicodeEncoding ? (2L * content.Length) + 2
        : encoding is not UTF8Encoding ? content.Length
        : Encoding.UTF8.GetByteCount(content.Replace('\uFFFD', '?'));
}
