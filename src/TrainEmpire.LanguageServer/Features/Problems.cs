using TrainEmpire.Diagnostics;
using TrainEmpire.LanguageServer.Documents;
using TrainEmpire.LanguageServer.Protocol;

namespace TrainEmpire.LanguageServer.Features;

/// <summary>The reader's problems as diagnostics, and their fixes as code actions.</summary>
internal static class Problems
{
    public const string QuickFix = "quickfix";

    public static Diagnostic[] DiagnosticsOf(Snapshot snapshot) =>
        [.. snapshot.File.Problems.Select(problem => DiagnosticOf(problem, snapshot.Uri, snapshot.Lines))];

    public static Diagnostic DiagnosticOf(Problem problem, string uri, TextLines lines) => new(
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
        problem.Earlier is { } earlier ? [new RelatedInformation(new Location(uri, lines.RangeOf(earlier)), "the first one")] : null);

    /// <summary>
    /// The fixes on the range's lines, since a missing field leaves nothing to put the cursor on. Those in the range come first.
    /// </summary>
    public static CodeAction[] FixesIn(Snapshot snapshot, TextRange range, string[]? kinds)
    {
        int start = snapshot.Lines.IndexOf(range.Start), end = snapshot.Lines.IndexOf(range.End);
        return
        [
            .. from problem in snapshot.File.Problems
               where kinds is null || kinds.Any(kind => kind is QuickFix or "")
               where problem.Span.Line - 1 >= range.Start.Line && problem.Span.Line - 1 <= range.End.Line
               let fix = problem.Fix
               where fix is not null
               orderby problem.Span.End < start || problem.Span.Start > end
               select new CodeAction(
                   fix.Title,
                   QuickFix,
                   [DiagnosticOf(problem, snapshot.Uri, snapshot.Lines)],
                   fix.IsSafe,
                   snapshot.Change(fix.Edits)),
        ];
    }
}
