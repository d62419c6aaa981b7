using System.Text;
using TrainEmpire.Core.Diagnostics;
using TrainEmpire.Core.Model;
using TrainEmpire.Core.Syntax;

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
        : EncodingCheck.Review(text, ReadText(name, text, cancellation), cancellation);

    public static TrainsFile TooLarge(string name) =>
        TrainsFile.Refused(name, Rule.LimitPassed, $"the file is past the limit of {Limits.FileBytes >> 20} MiB; split it");

    private static TrainsFile ReadText(string name, string text, CancellationToken cancellation)
    {
        var problems = new ProblemList();
        var syntax = new FileSyntax(text, problems, cancellation);
        var blocks = new List<ScenarioSyntax>();
        while (syntax.NextScenario() is { } block)
        {
            if (blocks.Count == Limits.Scenarios)
            {
                string message = $"the file is past the limit of {Wording.Count(Limits.Scenarios, "scenario")}; split it";
                return TrainsFile.Refused(name, new Problem(Rule.LimitPassed, block.First.Content.Place, message));
            }

            blocks.Add(block);
        }

        if (syntax.HasTooManyLines)
        {
            string largest = $"{Wording.Count(Limits.Scenarios, "scenario")} with {Limits.Stations} stations and {Limits.Routes} routes each";
            return TrainsFile.Refused(name, Rule.LimitPassed, $"the file has more lines than the limit of {largest} allows");
        }

        var count = syntax.CountLine is { } line ? HeaderReader.ReadScenarioCount(line, problems) : null;
        var names = new ScenarioNames(name, isOnlyScenario: blocks.Count == 1, problems);
        var entries = new List<ScenarioEntry>();
        foreach (var block in blocks)
        {
            cancellation.ThrowIfCancellationRequested();
            var scenario = new ScenarioReader(problems, cancellation).Read(block);
            if (names.TryName(block, out string? member))
            {
                entries.Add(new ScenarioEntry(member, block.First.Content.Place, scenario));
            }
        }

        // Stray lines may have been taken for a scenario, or a scenario for stray lines; that is reported already.
        if (blocks.TrueForAll(block => block.Header is not null))
        {
            count?.Check(blocks.Count, problems);
        }

        if (blocks.Count == 0 && problems.Errors == 0)
        {
            problems.Add(
                Rule.NoScenario,
                Place.StartOfFile,
                "the file holds no scenario; one starts with a header of stations, routes and fuel, as in '5,2,3'");
        }

        return new TrainsFile(name, entries.ToValueList(), problems.InTextOrder());
    }
}
