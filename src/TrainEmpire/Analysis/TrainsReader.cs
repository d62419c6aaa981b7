using TrainEmpire.Diagnostics;
using TrainEmpire.Model;
using TrainEmpire.Repair;
using TrainEmpire.Semantics;
using TrainEmpire.Syntax;
using TrainEmpire.Text;

namespace TrainEmpire.Analysis;

/// <summary>The entry point of the front end: decode, lex, parse, bind, and recover if there are errors. No text makes it throw.</summary>
internal static class TrainsReader
{
    /// <summary>The most that one typo adds to <see cref="FaultsIn"/>.</summary>
    private const int MaxFaultsOfOneTypo = 5;

    public static TrainsFile Read(string name, Stream stream, CancellationToken cancellation = default)
    {
        var bytes = new MemoryStream();
        byte[] block = new byte[1 << 16];
        while (bytes.Length <= Limits.FileBytes && stream.Read(block, 0, block.Length) is > 0 and var length)
        {
            cancellation.ThrowIfCancellationRequested();
            bytes.Write(block, 0, length);
        }

        return bytes.Length > Limits.FileBytes
            ? TooLarge(name)
            : Read(name, Decoding.Decode(bytes.GetBuffer(), (int)bytes.Length, out _), cancellation);
    }

    /// <summary>Reads a text's scenarios and problems. The result does not keep the syntax tree alive.</summary>
    public static TrainsFile Read(string name, string text, CancellationToken cancellation = default) =>
        Open(name, text, new ScenarioCache(), cancellation).File;

    /// <param name="name">The file's C# name, from <see cref="CSharpName.OfFile"/>.</param>
    public static TrainsDocument Open(string name, string text, ScenarioCache? cache = null, CancellationToken cancellation = default)
    {
        if (RefusalOf(name, text) is { } refused)
        {
            return new TrainsDocument(new SyntaxTree(text, [], []), refused);
        }

        var document = ReadInBestDialect(name, text, cache, cancellation);
        if (text.IndexOf(Decoding.Lost) is >= 0 and var lost && document.File.Problems.All(problem => problem.Rule != Rule.UnreadableFile))
        {
            var lineEnds = Trivia.In(text, 0, lost).Where(trivia => trivia.Kind == TriviaKind.LineEnd);
            var span = new SourceSpan(lost, 1, lineEnds.Count() + 1, lost - text.LastIndexOfAny(['\r', '\n'], lost));
            var warning = new Problem(Rule.UndecodableBytes, span, $"{Decoding.WhyLost}, so some letters are lost; save it as UTF-8");
            var problems = document.File.Problems.Append(warning).OrderBy(problem => problem.Span.Start).ToValueList();
            return new TrainsDocument(document.Tree, document.File with { Problems = problems });
        }

        return document;
    }

    /// <summary>Reads a text that a program wrote: it is never taken for pasted, and its errors are not put down to typos.</summary>
    public static TrainsFile ReadStrictly(string name, string text) =>
        RefusalOf(name, text)
        ?? Binding.Of(name, new Parser(new Lexer(text, Dialect.Plain).Lines(), default).Parse(text), null, default).File;

    public static TrainsFile TooLarge(string name) =>
        TrainsFile.Refused(name, Rule.LimitPassed, $"the file is past the limit of {Limits.FileBytes >> 20} MiB; split it");

    private static TrainsFile? RefusalOf(string name, string text) =>
        text.Length > Limits.FileBytes ? TooLarge(name)
        : Decoding.WhyUnreadable(text) is { } cause ? TrainsFile.Refused(name, Rule.UnreadableFile, cause)
        : null;

    /// <summary>
    /// Tries each dialect in turn while errors remain, so a file that is valid in one dialect is never read in a later one.
    /// </summary>
    private static TrainsDocument ReadInBestDialect(string name, string text, ScenarioCache? cache, CancellationToken cancellation)
    {
        var plain = Bind(Dialect.Plain);
        var best = plain;
        if (best.Errors > 0 && Pasted.IsLikely(SuspectLinesIn(plain).Select(line => line.Line)))
        {
            best = Better(best, Bind(Dialect.Pasted));
        }

        if (best.Errors > 0 && Pasted.HasFenceOrFullWidthDigit(text))
        {
            best = Better(best, Bind(Dialect.Lenient));
        }

        if (ReferenceEquals(best, plain))
        {
            return Recover(plain);
        }

        // A comma typed for a letter is a typo and no sign of pasting. So with few faults, the plain reading gets a
        // chance to explain them.
        var asPasted = Recover(best);
        bool mayBeOneTypo = best.Errors > 0 && FaultsIn(plain) <= MaxFaultsOfOneTypo;
        var asPlain = mayBeOneTypo ? Recover(plain) : null;
        return asPlain?.File.Errors.Count() <= asPasted.File.Errors.Count() ? asPlain : asPasted;

        Binding Bind(Dialect dialect) =>
            Binding.Of(name, new Parser(new Lexer(text, dialect).Lines(1, cancellation), cancellation).Parse(text), cache, cancellation);

        TrainsDocument Recover(Binding binding) => new(
            binding.Tree,
            binding is { Errors: > 0, IsRefused: false } ? new ErrorRecovery(binding, cache, cancellation).Run() : binding.File);
    }

    /// <summary>A later dialect wins only if it finds a scenario, and has no errors or fewer faults.</summary>
    private static Binding Better(Binding earlier, Binding later) =>
        later.Tree.Scenarios.Count > 0 && (later.Errors == 0 || FaultsIn(later) < FaultsIn(earlier)) ? later : earlier;

    private static IEnumerable<LineSyntax> SuspectLinesIn(Binding binding) =>
        binding.Tree.Preamble.Concat(binding.InvalidScenarios.SelectMany(scenario => scenario.Lines));

    /// <summary>
    /// Measures how badly a dialect fits. Malformed lines count as well as errors, because one error may cover many of them.
    /// </summary>
    private static int FaultsIn(Binding binding) => binding.Errors + (SuspectLinesIn(binding).Count(line => !line.IsWellFormed) / 2);
}
