using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;
using TrainEmpire.Diagnostics;
using TrainEmpire.Text;

namespace TrainEmpire.Generators.Diagnostics;

/// <summary>
/// In a build both the generator and the analyzer report a file's errors, because the analyzer may be off or never get to run.
/// The compiler prints equal diagnostics once. It compares message arguments by reference, so the messages here take no arguments.
/// </summary>
internal static class ProblemReporting
{
    /// <param name="path">Null for a problem of the whole project.</param>
    public static Diagnostic ToDiagnostic(this Problem problem, string? path) => Diagnostic.Create(
        Descriptors.Of(problem.Rule, problem.Message),
        LocationOf(problem.Span, path),
        problem.Earlier is { } earlier ? [LocationOf(earlier, path)] : null,
        problem.Fix?.ToProperties().ToImmutableDictionary());

    public static void Report(this SourceProductionContext output, IEnumerable<Problem> problems, string? path)
    {
        foreach (var problem in problems)
        {
            output.ReportDiagnostic(problem.ToDiagnostic(path));
        }
    }

    private static Location LocationOf(SourceSpan span, string? path)
    {
        var start = new LinePosition(span.Line - 1, span.Column - 1);
        var end = new LinePosition(start.Line, start.Character + span.Length);
        return path is null
            ? Location.None
            : Location.Create(path, new TextSpan(span.Start, span.Length), new LinePositionSpan(start, end));
    }
}
