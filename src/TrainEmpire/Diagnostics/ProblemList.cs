using TrainEmpire.Text;

namespace TrainEmpire.Diagnostics;

/// <summary>Collects a file's problems, up to a bound: a file of nothing but faults must not flood the IDE.</summary>
internal sealed class ProblemList
{
    /// <summary>The most errors that are kept, and the most warnings or suggestions of each rule.</summary>
    public const int MaxListed = 100;

    private static readonly string Ending = $" (that makes {MaxListed}; no more are listed)";

    private readonly List<Problem> _kept = [];
    private readonly Dictionary<string, int> _notices = [];

    /// <summary>How many errors were reported, kept or not.</summary>
    public int Errors { get; private set; }

    /// <summary>The first error in the text, kept or not, since this was last cleared.</summary>
    public Problem? FirstError { get; set; }

    public int Listed => _kept.Count;

    /// <summary>The rules of which no more problems are kept.</summary>
    public Rule[] FullRules { get; private set; } = [];

    public bool HasRoomFor(Rule rule) => CountLike(rule) < MaxListed;

    public void Add(Rule rule, SourceSpan span, string message, Fix? fix = null, SourceSpan? earlier = null) =>
        Add(new Problem(rule, span, message) { Fix = fix, Earlier = earlier });

    public void Add(Problem problem)
    {
        int count = CountLike(problem.Rule) + 1;
        if (problem.IsError)
        {
            Errors = count;
            FirstError = FirstError?.Span.Start <= problem.Span.Start ? FirstError : problem;
        }
        else
        {
            _notices[problem.Rule.Id] = count;
        }

        if (count <= MaxListed)
        {
            bool needsEnding = count == MaxListed && !MentionsBound(problem);
            FullRules = count == MaxListed ? [.. FullRules, problem.Rule] : FullRules;
            _kept.Add(needsEnding ? problem with { Message = problem.Message + Ending } : problem);
        }
    }

    public ValueList<Problem> InTextOrder() => _kept.OrderBy(problem => problem.Span.Start).ToValueList();

    /// <summary>Whether this problem, or one that is counted with it, has come with the ending from another list.</summary>
    private bool MentionsBound(Problem problem) => _kept.Append(problem).Any(other =>
        (problem.IsError ? other.IsError : other.Rule == problem.Rule) && other.Message.EndsWith(Ending, StringComparison.Ordinal));

    private int CountLike(Rule rule) =>
        rule.Severity == Severity.Error ? Errors : _notices.TryGetValue(rule.Id, out int count) ? count : 0;
}
