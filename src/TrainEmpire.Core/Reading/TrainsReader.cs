using System.Text;
using TrainEmpire.Core.Diagnostics;
using TrainEmpire.Core.Intrusions;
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
    public static TrainsFile Read(string name, string text, CancellationToken cancellation = default) =>
        text.Length > Limits.FileBytes ? TooLarge(name)
        : EncodingCheck.WhyUnreadable(text) is { } cause ? TrainsFile.Refused(name, Rule.UnreadableFile, cause)
        : ReadText(name, text, cancellation);

    public static TrainsFile TooLarge(string name) =>
        TrainsFile.Refused(name, Rule.LimitPassed, $"the file is past the limit of {Limits.FileBytes >> 20} MiB; split it");

    private static TrainsFile ReadText(string name, string text, CancellationToken cancellation)
    {
        var reader = new FileReader(name, text, cancellation);
        var file = reader.Read();

        // Input that is past a limit is refused without delay.
        bool mayHaveIntrusions = file.HasErrors && (reader.Starts.Count > 0 || file.Problems[0].Rule != Rule.LimitPassed);
        if (!mayHaveIntrusions || new ClearedText(text, cancellation) is not { HasIntrusions: true } cleared)
        {
            return WithOneErrorPerCause(file, reader, cancellation);
        }

        reader = new FileReader(name, cleared.Text, cancellation);
        return cleared.Report(WithOneErrorPerCause(reader.Read(), reader, cancellation), reader.Starts);
    }

    private static TrainsFile WithOneErrorPerCause(TrainsFile file, FileReader reader, CancellationToken cancellation)
    {
        // A list that has reached its bound is not whole, and its last error says so.
        if (file.Problems.Count(problem => problem.IsError) is > 1 and < ProblemList.Bound && reader.Starts.Count > 0)
        {
            List<Problem> merged = [.. new SlipFinder(reader.Starts, cancellation).Merge(file.Problems)];
            file = file.With(EarlyEnd.Merge(reader.Starts[reader.Starts.Count - 1], reader.CountsCutShort, merged, cancellation));
        }

        return EncodingCheck.Review(reader.Text, file, reader.Starts, cancellation);
    }
}
