using System.Collections.Immutable;
using System.Globalization;
using System.Runtime.InteropServices;
using System.Runtime.Loader;
using System.Text;
using System.Xml.Linq;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Text;
using TrainEmpire.Generators;

namespace TrainEmpire.Tests.Support;

/// <summary>A project that is compiled in process, with XML docs and every warning on.</summary>
internal sealed class InMemoryProject : AnalyzerConfigOptionsProvider
{
    public static readonly MetadataReference[] Runtime =
    [
        .. new[] { "System.Private.CoreLib", "System.Runtime", "System.Console", "System.Linq", "System.Collections", "System.Threading" }
            .Select(name => MetadataReference.CreateFromFile(Path.Combine(RuntimeEnvironment.GetRuntimeDirectory(), $"{name}.dll"))),
    ];

    public static readonly MetadataReference Library = MetadataReference.CreateFromFile(typeof(Scenario).Assembly.Location);

    // The SDK turns this warning off in every project.
    private static readonly KeyValuePair<string, ReportDiagnostic> OlderRuntimeReference = new("CS1701", ReportDiagnostic.Suppress);

    private readonly Dictionary<string, string> _properties = new() { ["build_property.RootNamespace"] = "App" };
    private readonly Dictionary<AdditionalText, Dictionary<string, string>> _files = [];
    private readonly List<string> _sources = [];

    public string Name { get; init; } = "App";

    public LanguageVersion Language { get; init; } = LanguageVersion.Latest;

    public NullableContextOptions Nullable { get; init; }

    public MetadataReference[] References { get; init; } = [];

    public ImmutableArray<AdditionalText> Files => [.. _files.Keys];

    public CSharpParseOptions ParseOptions => new(Language, DocumentationMode.Diagnose);

    public override AnalyzerConfigOptions GlobalOptions => new Options(_properties);

    public override AnalyzerConfigOptions GetOptions(SyntaxTree tree) => new Options([]);

    public override AnalyzerConfigOptions GetOptions(AdditionalText textFile) => new Options(_files.GetValueOrDefault(textFile, []));

    public static AdditionalText Text(string path, string text) => new LazyText(path, () => SourceText.From(text, Encoding.UTF8));

    public InMemoryProject With(string path, string text, params (string Name, string Value)[] metadata) =>
        With(Text(path, text), metadata);

    public InMemoryProject With(string path, Func<SourceText> read) => With(new LazyText(path, read));

    public InMemoryProject With(AdditionalText text, params (string Name, string Value)[] metadata)
    {
        _files.Add(text, metadata.ToDictionary(entry => $"build_metadata.AdditionalFiles.{entry.Name}", entry => entry.Value));
        return this;
    }

    public InMemoryProject Set(string property, string value)
    {
        _properties[$"build_property.{property}"] = value;
        return this;
    }

    public InMemoryProject Code(string source)
    {
        _sources.Add(source);
        return this;
    }

    public CSharpCompilation Compile()
    {
        SyntaxTree[] trees = [.. _sources.Select(source => CSharpSyntaxTree.ParseText(source, ParseOptions))];
        bool hasMain = trees.Any(tree => tree.GetCompilationUnitRoot().Members.Any(SyntaxKind.GlobalStatement));
        return CSharpCompilation.Create(
            Name,
            trees,
            [.. Runtime, .. References],
            new(
                hasMain ? OutputKind.ConsoleApplication : OutputKind.DynamicallyLinkedLibrary,
                warningLevel: 9999,
                nullableContextOptions: Nullable,
                specificDiagnosticOptions: [OlderRuntimeReference]));
    }

    public GeneratorDriver Driver(ScenariosGenerator generator) =>
        CSharpGeneratorDriver.Create(
            [generator.AsSourceGenerator()],
            Files,
            ParseOptions,
            this,
            new GeneratorDriverOptions(default, trackIncrementalGeneratorSteps: true));

    /// <summary>Runs the generator and the compiler, as a build with analyzers off does.</summary>
    public Built Build(ScenariosGenerator generator = null)
    {
        var driver = Driver(generator ?? new()).RunGeneratorsAndUpdateCompilation(Compile(), out var compilation, out var ours);
        return new Built(
            compilation,
            [.. ours, .. compilation.GetDiagnostics().Where(found => found.Severity >= DiagnosticSeverity.Warning)],
            driver.GetRunResult().Results[0].GeneratedSources);
    }

    /// <summary>Asserts that the project builds clean, and runs an expression that has the generated class's members in scope.</summary>
    public object Evaluate(string expression) =>
        Code($"using System.Linq; using static App.Scenarios; class Probe {{ public static object Value = {expression}; }}").Build().Run();

    /// <summary>Runs the analyzer. It sees the generated code too, which matters only if the project has code of its own.</summary>
    public Task<ImmutableArray<Diagnostic>> AnalyzeAsync() =>
        (_sources.Count > 0 ? Build().Compilation : Compile())
            .WithAnalyzers([new TrainsAnalyzer()], new AnalyzerOptions(Files, this))
            .GetAnalyzerDiagnosticsAsync();

    private sealed class Options(Dictionary<string, string> values) : AnalyzerConfigOptions
    {
        public override bool TryGetValue(string key, out string value) => values.TryGetValue(key, out value);
    }

    private sealed class LazyText(string path, Func<SourceText> read) : AdditionalText
    {
        private readonly Lazy<SourceText> _text = new(read);

        public override string Path => path;

        public override SourceText GetText(CancellationToken cancellationToken = default) => _text.Value;
    }
}

internal sealed record Built(Compilation Compilation, Diagnostic[] Diagnostics, ImmutableArray<GeneratedSourceResult> Sources)
{
    public string Log => string.Join('\n', Diagnostics.Select(found => found.ToString()));

    /// <summary>The lines of a member's doc comment, as an editor shows them.</summary>
    public string[] Summary(string name) =>
        XElement.Parse(Member(name).GetDocumentationCommentXml(CultureInfo.InvariantCulture), LoadOptions.PreserveWhitespace).Value
            .Split('\n', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);

    /// <summary>A constant by its full name, or null.</summary>
    public IFieldSymbol Constant(string name) => Member(name) as IFieldSymbol;

    public ISymbol Member(string name) => name.Split('.')
        .Aggregate<string, ISymbol>(
            Compilation.Assembly.GlobalNamespace,
            (outer, part) => (outer as INamespaceOrTypeSymbol)?.GetMembers(part).SingleOrDefault());

    /// <summary>A score, or null if there is none that code can use.</summary>
    public int? Score(string name) =>
        Constant($"App.Scenarios.Score.{name}") is { } score && !score.GetAttributes().Any(found => found.AttributeClass.Name == nameof(ObsoleteAttribute))
            ? (int)score.ConstantValue
            : null;

    /// <summary>Asserts that the build is clean, and returns <c>Probe.Value</c> from the compiled code.</summary>
    public object Run()
    {
        using var image = new MemoryStream();
        Assert.Equal("", Log);
        Assert.True(Compilation.Emit(image).Success);
        image.Position = 0;
        return new AssemblyLoadContext(null, isCollectible: true).LoadFromStream(image).GetType("Probe").GetField("Value").GetValue(null);
    }
}
