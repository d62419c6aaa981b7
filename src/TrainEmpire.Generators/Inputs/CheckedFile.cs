using System.Runtime.CompilerServices;
using System.Text;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;
using TrainEmpire.Analysis;
using TrainEmpire.Diagnostics;
using TrainEmpire.Model;
using TrainEmpire.Semantics;
using TrainEmpire.Shared;
using TrainEmpire.Text;

namespace TrainEmpire.Generators.Inputs;

/// <summary>A .trains file of the project, read and checked.</summary>
internal sealed record CheckedFile(TrainsItem Item, TrainsFile Content)
{
    // An editor may run the analyzer again after any edit to C#, and it sees the same text as the generator.
    private static readonly ConditionalWeakTable<SourceText, TrainsFile> AlreadyRead = new();

    /// <summary>The first error in the text, unless the file has lost its name to another.</summary>
    public Problem? FirstError { get; private init; }

    public static CheckedFile Read(TrainsItem item, CancellationToken cancellation)
    {
        try
        {
            // The compiler cannot tell a file's size without loading it all, gigabytes if need be. Any other host, such as
            // an editor, has a text of its own that may not be what is on the disk.
            if (item.Text.GetType().Assembly == typeof(AdditionalText).Assembly && DiskFile.IsTooLarge(item.Path))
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

    /// <summary>Each file once, by file name, with all its problems.</summary>
    public static CheckedFile[] Arrange(IReadOnlyList<CheckedFile> files)
    {
        var clashes = new NameClashes(files.Select(file => file.Item));
        return
        [
            .. files
                .GroupBy(file => file.Item.Path, (_, listings) => listings.First())
                .OrderBy(file => Unicode.FoldCase(file.Item.FileName), StringComparer.Ordinal)
                .ThenBy(file => file.Item.Name, StringComparer.Ordinal)
                .Select(file => file.Among(clashes)),
        ];
    }

    /// <summary>The file with the problems of its item too. One that loses its name to another loses its scenarios.</summary>
    public CheckedFile Among(NameClashes clashes)
    {
        var clash = clashes.Of(Item);
        Problem?[] problems = [clash, .. Item.Problems, .. Content.Problems];
        var scenarios = clash is null ? Content.Scenarios : ValueList<ScenarioEntry>.Empty;
        return new(Item, new TrainsFile(Item.Name, scenarios, problems.OfType<Problem>().ToValueList()))
        {
            FirstError = clash is null ? Content.Problems.FirstOrDefault(problem => problem.IsError) : null,
        };
    }

    /// <summary>Roslyn does not say why it gives no text, so the disk is asked. Only the cause is taken from there.</summary>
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

    /// <summary>The least size that the file can have. A replacement character may stand for a single byte.</summary>
    private static long BytesOf(string content, Encoding encoding) =>
        encoding is UnicodeEncoding ? (2L * content.Length) + 2
        : encoding is not UTF8Encoding ? content.Length
        : Encoding.UTF8.GetByteCount(content.Replace('\uFFFD', '?'));
}
