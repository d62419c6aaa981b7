using System.Runtime.CompilerServices;
using System.Text;
using Microsoft.CodeAnalysis.Text;
using TrainEmpire.Core;
using TrainEmpire.Core.Diagnostics;
using TrainEmpire.Core.Model;
using TrainEmpire.Core.Reading;

namespace TrainEmpire.Generators.Inputs;

/// <summary>A .trains file of the project, read and checked.</summary>
internal sealed record CheckedFile(TrainsItem Item, TrainsFile Content)
{
    // The analyzer runs again on every keystroke in C#, and sees the same text as the generator.
    private static readonly ConditionalWeakTable<SourceText, TrainsFile> AlreadyRead = new();

    public static CheckedFile Read(TrainsItem item, CancellationToken cancellation)
    {
        try
        {
            if (IsTooLargeOnDisk(item.Path))
            {
                return new(item, TrainsReader.TooLarge(item.Name));
            }

            if (item.Text.GetText(cancellation) is not { } text)
            {
                const string Causes = "the compiler cannot read this as text: it is binary, missing, locked or a folder";
                return new(item, TrainsFile.Refused(item.Name, Rule.UnreadableFile, Causes));
            }

            var known = AlreadyRead.GetValue(text, _ => Read(item.Name, text, cancellation));
            return new(item, known.Name == item.Name ? known : Read(item.Name, text, cancellation));
        }
        catch (Exception exception) when (exception is not OperationCanceledException)
        {
            return new(item, TrainsFile.Refused(item.Name, Problem.Unexpected(exception, Place.StartOfFile)));
        }
    }

    /// <summary>Each file once, by file name, with all its problems. One that loses its name loses its scenarios.</summary>
    public static CheckedFile[] Arrange(IReadOnlyList<CheckedFile> files)
    {
        var clashes = new NameClashes(files.Select(file => file.Item));
        return
        [
            .. files
                .GroupBy(file => file.Item.Path, (_, listings) => listings.First())
                .OrderBy(file => file.Item.FileName, StringComparer.OrdinalIgnoreCase)
                .ThenBy(file => file.Item.Name, StringComparer.Ordinal)
                .Select(file => new CheckedFile(file.Item, new TrainsFile(
                    file.Item.Name,
                    clashes.Of(file.Item) is null ? file.Content.Scenarios : ValueList<ScenarioEntry>.Empty,
                    file.ProblemsGiven(clashes).ToValueList()))),
        ];
    }

    public IEnumerable<Problem> ProblemsGiven(NameClashes clashes) =>
        clashes.Of(Item) is { } clash ? [clash, .. Item.Problems, .. Content.Problems] : [.. Item.Problems, .. Content.Problems];

    /// <summary>The one look past Roslyn: it cannot tell a file's size without loading it all, gigabytes if need be.</summary>
    private static bool IsTooLargeOnDisk(string path)
    {
        try
        {
            return new FileInfo(path) is { Exists: true, Length: > Limits.FileBytes };
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException or ArgumentException or NotSupportedException)
        {
            // A host may use paths that no disk has.
            return false;
        }
    }

    private static TrainsFile Read(string name, SourceText text, CancellationToken cancellation)
    {
        string? content = text.Length <= Limits.FileBytes ? text.ToString() : null;
        return content is null || BytesOf(content, text.Encoding ?? Encoding.UTF8) > Limits.FileBytes
            ? TrainsReader.TooLarge(name)
            : TrainsReader.Read(name, content, cancellation);
    }

    /// <summary>The least size that the file can have. A replacement character may stand for a single byte.</summary>
    private static long BytesOf(string content, Encoding encoding) =>
        encoding is UnicodeEncoding ? (2L * content.Length) + 2 : Encoding.UTF8.GetByteCount(content.Replace('\uFFFD', '?'));
}
