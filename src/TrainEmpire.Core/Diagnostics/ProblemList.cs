namespace TrainEmpire.Core.Diagnostics;

/// <summary>Collects a file's problems, up to a bound: a file of nothing but faults must not flood the IDE.</summary>
internal sealed class ProblemList
{
    /// <summary>The most errors that are kept, and the most warnings or suggestions of each rule.</summary>
    public const int Bound = 100;

    private readonly List<Problem> _kept = [];
    private readonly Dictionary<string, int> _notices = [];

    /// <summary>How many errors were reported, kept or not.</summary>
    public int Errors { get; private set; }

    public bool HasRoomFor(Rule rule) => CountLike(rule) < Bound;

    public void Add(Rule rule, Place place, string message, Fix? fix = null, Place? earlier = null)
    {
        int count = CountLike(rule) + 1;
        if (rule.Severity == Severity.Error)
        {
            Errors = count;
        }
        else
        {
            _notices[rule.Id] = count;
        }

        if (count <= Bound)
        {
            string ending = count == Bound ? $" (that makes {Bound}; no more are listed)" : "";
            _kept.Add(new Problem(rule, place, message + ending) { Fix = fix, Earlier = earlier });
        }
    }

    public ValueList<Problem> InTextOrder() => _kept.OrderBy(problem => problem.Place.Start).ToValueList();

    private int CountLike(Rule rule) =>
        rule.Severity == Severity.Error ? Errors : _notices.TryGetValue(rule.Id, out int count) ? count : 0;
}
