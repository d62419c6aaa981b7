using TrainEmpire.Analysis;

namespace TrainEmpire.LanguageServer.Documents;

/// <summary>One version of an open document, parsed and checked.</summary>
internal sealed record Snapshot(string Uri, int? Version, TextLines Lines, TrainsDocument Document);
