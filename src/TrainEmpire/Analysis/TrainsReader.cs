using TrainEmpire.Diagnostics;
using TrainEmpire.Model;
using TrainEmpire.Repair;
using TrainEmpire.Semantics;
using TrainEmpire.Syntax;
using TrainEmpire.Text;

namespace TrainEmpire.Analysis;

/// <summary>The way into the front end: decode, lex, parse, bind, and repair if there are errors. No text makes it throw.</summary>
internal static class TrainsReader
{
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

    /// <summary>What a text holds. Its tree is not kept alive.</summary>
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
        RefusalOf(name, text) ?? Binding.Of(name, new Parser(new Lexer(text, Dialect.Plain).Lines(), default).Parse(text), null, default).File;

    public static TrainsFile TooLarge(string name) =>
        TrainsFile.Refused(name, Rule.LimitPassed, $"the file is past the limit of {Limits.FileBytes >> 20} MiB; split it");

    private static TrainsFile? RefusalOf(string name, string text) =>
        text.Length > Limits.FileBytes ? TooLarge(name)
        : Decoding.WhyUnreadable(text) is { } cause ? TrainsFile.Refused(name, Rule.UnreadableFile, cause)
        : null;

    /// <summary>A file is read as pasted only if that leaves fewer faults, so a sound one never changes its meaning.</summary>
    private static TrainsDocument ReadInBestDialect(string name, string text, ScenarioCache? cache, CancellationToken cancellation)
    {
        var plain = Bind(Dialect.Plain);
        if (plain.Errors == 0 || !Pasted.IsLikely(InvalidLinesIn(plain).Select(line => line.Line)))
        {
            return Repaired(plain);
        }

        var pasted = Bind(Dialect.Pasted);
        if (pasted.Tree.Scenarios.Count == 0 || (pasted.Errors > 0 && FaultsIn(pasted) >= FaultsIn(plain)))
        {
            return Repaired(plain);
        }

        // A comma that was typed for a letter is a typo, and no sign of pasting.
        var asPasted = Repaired(pasted);
        bool isClose = pasted.Errors > 0 && FaultsIn(plain) <= MaxFaultsOfOneTypo;
        var asPlain = isClose ? Repaired(plain) : null;
        return asPlain?.File.Errors.Count() <= asPasted.File.Errors.Count() ? asPlain : asPasted;

        Binding Bind(Dialect dialect) =>
            Binding.Of(name, new Parser(new Lexer(text, dialect).Lines(1, cancellation), cancellation).Parse(text), cache, cancellation);

        TrainsDocument Repaired(Binding binding) => new(
            binding.Tree, binding is { Errors: > 0, IsRefused: false } ? new ErrorRecovery(binding, cache, cancellation).Run() : binding.File);
    }

    private static IEnumerable<LineSyntax> InvalidLinesIn(Binding binding) =>
        binding.Tree.Preamble.Concat(binding.InvalidScenarios.SelectMany(scenario => scenario.Lines));

    /// <summary>One error may stand for many lines that could not be read, so those count too.</summary>
    private static int FaultsIn(Binding binding) => binding.Errors + (InvalidLinesIn(binding).Count(line => !line.IsWellFormed) / 2);
}
