using TrainEmpire.Analysis;
using TrainEmpire.LanguageServer.Protocol;
using TrainEmpire.Semantics;
using TrainEmpire.Syntax;
using TrainEmpire.Text;

namespace TrainEmpire.LanguageServer.Documents;

/// <summary>One version of an open document, read. Each feature is a function of it.</summary>
internal sealed record Snapshot(string Uri, TextLines Lines, TrainsDocument Document)
{
    public SyntaxTree Tree => Document.Tree;

    public TrainsFile File => Document.File;

    public Location LocationOf(SourceSpan span) => new(Uri, Lines.RangeOf(span));

    public WorkspaceEdit Change(IEnumerable<Edit> edits) => new(new() { [Uri] = Lines.EditsOf(edits) });

    /// <summary>The scenario's name behind <c>Score.</c>, or the file's where it has none.</summary>
    public string NameOf(ScenarioSyntax scenario) => Document.EntryOf(scenario) is { } entry ? File.FullNameOf(entry) : File.Name;
}
