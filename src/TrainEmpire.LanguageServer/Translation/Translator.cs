using TrainEmpire.Diagnostics;
using TrainEmpire.Ide.Features;
using TrainEmpire.LanguageServer.Documents;
using TrainEmpire.LanguageServer.Protocol;
using TrainEmpire.Text;

namespace TrainEmpire.LanguageServer.Translation;

/// <summary>Turns what the features say about one version of a document into the protocol's types, in the forms that the client takes.</summary>
internal sealed class Translator(string uri, int? version, TextLines lines, ClientCapabilities client)
{
    public Translator(Snapshot snapshot, ClientCapabilities client)
        : this(snapshot.Uri, snapshot.Version, snapshot.Lines, client)
    {
    }

    public Diagnostic Diagnostic(Problem problem) => new(
        lines.RangeOf(problem.Span),
        problem.Rule.Severity switch
        {
            Severity.Error => DiagnosticSeverity.Error,
            Severity.Warning => DiagnosticSeverity.Warning,
            _ => DiagnosticSeverity.Information,
        },
        problem.Rule.Id,
        "train-empire",
        problem.Message,
        client.TakesRelatedInformation && problem.Earlier is { } earlier ? [new RelatedInformation(Location(earlier), "the first one")] : null);

    /// <summary>An edit that names its version lets the client refuse it, if the user has typed on in the meantime.</summary>
    public WorkspaceEdit WorkspaceEdit(IEnumerable<Edit> edits) => client.TakesVersionedEdits
        ? new(DocumentChanges: [new TextDocumentEdit(new VersionedDocument(uri, version), lines.EditsOf(edits))])
        : new(Changes: new() { [uri] = lines.EditsOf(edits) });

    /// <summary>A guess is never preferred, because editors apply a preferred fix without showing it.</summary>
    public CodeAction[] CodeActions((Problem Problem, Fix Fix)[] fixes) =>
    [
        .. fixes.Select(found => new CodeAction(
            found.Fix.Title,
            CodeAction.QuickFix,
            [Diagnostic(found.Problem)],
            client.TakesPreferredActions ? found.Fix.IsSafe : null,
            WorkspaceEdit(found.Fix.Edits))),
    ];

    public CompletionItem CompletionItem(StationCompletion station) =>
        new(station.Name, CompletionItemKind.Variable, station.Detail, new TextEdit(lines.RangeOf(station.Replaces), station.Name));

    public CompletionItem CompletionItem(ScenarioSnippet snippet) => new(
        ScenarioSnippet.Keyword,
        CompletionItemKind.Snippet,
        "A scenario with three stations and one route",
        new TextEdit(lines.RangeOf(snippet.Replaces), client.TakesSnippets ? snippet.Template : snippet.PlainText))
    {
        InsertTextFormat = client.TakesSnippets ? InsertTextFormat.Snippet : null,
        AdditionalTextEdits = snippet.CountEdit is { } edit ? lines.EditsOf([edit]) : null,
    };

    /// <returns>Null if there are none.</returns>
    public Location[]? Locations(IEnumerable<Mention> mentions) =>
        mentions.Select(mention => Location(mention.Span)).ToArray() is [_, ..] locations ? locations : null;

    /// <returns>Never null, which would make VS Code highlight words that only look the same.</returns>
    public DocumentHighlight[] Highlights(Mention[] mentions) =>
        [.. mentions.Select(mention => new DocumentHighlight(lines.RangeOf(mention.Span), mention.IsDeclaration ? HighlightKind.Write : HighlightKind.Read))];

    public Hover? Hover(Tooltip? tooltip) => tooltip is null
        ? null
        : new(new MarkupContent(client.PrefersMarkdown ? MarkupKind.Markdown : MarkupKind.PlainText, tooltip.Text), lines.RangeOf(tooltip.Span));

    /// <returns>A tree of <see cref="DocumentSymbol"/>, or a flat list of <see cref="SymbolInformation"/>.</returns>
    public object Symbols(OutlineItem[] scenarios) => client.TakesSymbolTree
        ? scenarios.Select(DocumentSymbol).ToArray()
        : scenarios.SelectMany(scenario => scenario.Children.Select(child => SymbolInformation(child, scenario.Name))
            .Prepend(SymbolInformation(scenario, container: null))).ToArray();

    public FoldingRange[] FoldingRanges(Fold[] folds) =>
    [
        .. from fold in folds.Take(client.MaxFoldingRanges)
           let range = lines.RangeOf(fold.Span)
           select new FoldingRange(range.Start.Line, range.End.Line, fold.IsComment ? "comment" : null),
    ];

    private static SymbolKind KindOf(OutlineItem item) => item.Kind switch
    {
        OutlineKind.Scenario => SymbolKind.Class,
        OutlineKind.Station => SymbolKind.Variable,
        _ => SymbolKind.Method,
    };

    private Location Location(TextSpan span) => new(uri, lines.RangeOf(span));

    private DocumentSymbol DocumentSymbol(OutlineItem item) =>
        new(item.Name, item.Detail, KindOf(item), lines.RangeOf(item.Span), lines.RangeOf(item.NameSpan), [.. item.Children.Select(DocumentSymbol)]);

    private SymbolInformation SymbolInformation(OutlineItem item, string? container) => new(item.Name, KindOf(item), Location(item.Span), container);
}
