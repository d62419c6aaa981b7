using TrainEmpire.Text;

namespace TrainEmpire.Diagnostics;

/// <summary>Collects a file's problems up to a limit, so that a file full of errors does not flood the IDE.</summary>
internal sealed class ProblemList
{
    /// <summary>The most errors that are kept, and the most warnings or suggestions of each rule.</summary>
    public const int MaxListed = 100;

    private static readonly string LimitNote = $" (that makes {MaxListed}; no more are listed)";

    private readonly List<Problem> _listed = [];
    private readonly Dictionary<string, int> _countsByRule = [];

    /// <summary>How many errors were reported, kept or not.</summary>
    public int Errors { get; private set; }

    /// <summary>Of the errors added since the caller last set this to null, the one that comes first in the text, listed or not.</summary>
    public Problem? FirstError { get; set; }

    public int Listed => _listed.Count;

    /// <summary>The rules of which no more problems are kept.</summary>
    public Rule[] FullRules { get; private set; } = [];

    public bool HasRoomFor(Rule rule) => CountTowardLimitOf(rule) < MaxListed;

    public void Add(Rule rule, SourceSpan span, string message, Fix? fix = null, SourceSpan? earlier = null) =>
        Add(new Problem(rule, span, message) { Fix = fix, Earlier = earlier });

    public void Add(Problem problem)
    {
        int count = CountTowardLimitOf(problem.Rule) + 1;
        if (problem.IsError)
        {
            Errors = count;
            FirstError = FirstError?.Span.Start <= problem.Span.Start ? FirstError : problem;
        }
        else
        {
            _countsByRule[problem.Rule.Id] = count;
        }

        if (count <= MaxListed)
        {
            bool needsNote = count == MaxListed && !MentionsLimit(problem);
            FullRules = count == MaxListed ? [.. FullRules, problem.Rule] : FullRules;
            _listed.Add(needsNote ? problem with { Message = problem.Message + LimitNote } : problem);
        }
    }

    public ValueList<Problem> InTextOrder() => _listed.OrderBy(problem => problem.Span.Start).ToValueList();

    /// <summary>
    /// Whether this problem, or another that counts toward the same limit, already ends with the note. That happens
    /// when error recovery copies problems from an earlier list.
    /// </summary>
    private bool MentionsLimit(Problem problem) => _listed.Append(problem).Any(other =>
        (problem.IsError ? other.IsError : other.Rule == problem.Rule) && other.Message.EndsWith(LimitNote, StringComparison.Ordinal));

    private int CountTowardLimitOf(Rule rule) =>
        rule.Severity == Severity.Error ? Errors : _countsByRule.TryGetValue(rule.Id, out int count) ? count : 0;
}
