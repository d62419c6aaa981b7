using System.Text;
using TrainEmpire.Core.Diagnostics;
using TrainEmpire.Core.Model;
using TrainEmpire.Core.Slips;

namespace TrainEmpire.Core.Reading;

/// <summary>Reads and checks a .trains file. No text makes it throw.</summary>
internal static class TrainsReader
{
    /// <summary>Decodes as the compiler does: by the byte-order mark, or else as UTF-8.</summary>
    public static TrainsFile Read(string name, Stream stream, CancellationToken cancellation = default)
    {
        var bytes = new MemoryStream();
        byte[] block = new byte[1 << 16];
        for (int length; (length = stream.Read(block, 0, block.Length)) > 0;)
        {
            cancellation.ThrowIfCancellationRequested();
            if (bytes.Length + length > Limits.FileBytes)
            {
                return TooLarge(name);
            }

            bytes.Write(block, 0, length);
        }

        byte[] buffer = bytes.GetBuffer();
        var encoding = new[] { Encoding.Unicode, Encoding.BigEndianUnicode, Encoding.UTF8 }
            .FirstOrDefault(candidate => buffer.AsSpan(0, (int)bytes.Length).StartsWith(candidate.GetPreamble()));
        int mark = encoding?.GetPreamble().Length ?? 0;
        return Read(name, (encoding ?? Encoding.UTF8).GetString(buffer, mark, (int)bytes.Length - mark), cancellation);
    }

    /// <param name="name">The file's C# name, from <see cref="CSharpName.OfFile"/>.</param>
    public static TrainsFile Read(string name, string text, CancellationToken cancellation = default)
    {
        return text.Length > Limits.FileBytes ? TooLarge(name)
            : EncodingCheck.WhyUnreadable(text) is { } cause ? TrainsFile.Refused(name, Rule.UnreadableFile, cause)
            : MergeConflict.Review(text, ReadVersion(text), ReadVersion, cancellation);

        TrainsFile ReadVersion(string version) => EncodingCheck.Review(version, ReadText(name, version, cancellation), cancellation);
    }

    public static TrainsFile TooLarge(string name) =>
        TrainsFile.Refused(name, Rule.LimitPassed, $"the file is past the limit of {Limits.FileBytes >> 20} MiB; split it");

    private static TrainsFile ReadText(string name, string text, CancellationToken cancellation)
    {
        var reader = new FileReader(name, text, cancellation);
        var file = reader.Read();

        // A list that has reached its bound is not whole, and its last error says so.
        if (file.Problems.Count(problem => problem.IsError) is < 2 or ProblemList.Bound || reader.Starts.Count == 0)
        {
            return file;
        }

        List<Problem> merged = [.. new SlipFinder(reader.Starts, cancellation).Merge(file.Problems)];
        return file.With(EarlyEnd.Merge(reader.Starts[reader.Starts.Count - 1], reader.CountsCutShort, merged, cancellation));
    }
}
