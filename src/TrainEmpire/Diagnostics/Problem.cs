using TrainEmpire.Text;

namespace TrainEmpire.Diagnostics;

/// <summary>One finding in a file. The message is a single line that is safe to print.</summary>
internal sealed record Problem(Rule Rule, SourceSpan Span, string Message)
{
    /// <summary>Where the first declaration is, if this problem is about a duplicate.</summary>
    public SourceSpan? Earlier { get; init; }

    public Fix? Fix { get; init; }

    public bool IsError => Rule.Severity == Severity.Error;

    /// <summary>An exception that nobody expected, as an error that a user can report.</summary>
    public static Problem Unexpected(Exception exception, SourceSpan span) =>
        new(
            Rule.InternalError,
            span,
            $"Train Empire failed here, through no fault of the file: {exception.GetType().Name}: {Wording.Printable(exception.Message)}");
}
