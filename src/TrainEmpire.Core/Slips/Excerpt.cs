using System.Text;
using TrainEmpire.Core.Diagnostics;
using TrainEmpire.Core.Reading;
using TrainEmpire.Core.Syntax;

namespace TrainEmpire.Core.Slips;

/// <summary>What an error is known by from one reading to the next, when its message may have changed.</summary>
internal readonly record struct ErrorKey(Rule Rule, int Start)
{
    public static ErrorKey Of(Problem error) => new(error.Rule, error.Place.Start);
}

/// <summary>A scenario with the one above and the one below it: as far as a slip can be felt, and quick to read again.</summary>
internal sealed class Excerpt
{
    private readonly Line _first;
    private readonly int _end;
    private readonly int _scenariosElsewhere;
    private readonly CancellationToken _cancellation;

    public Excerpt(ScenarioStarts starts, int scenario, CancellationToken cancellation)
    {
        string text = starts[0].Source;
        int first = Math.Max(0, scenario - 1), next = Math.Min(starts.Count, scenario + 2);
        _first = first == 0 ? Line.AllOf(text, cancellation).First() : starts[first];
        _end = next < starts.Count ? starts[next].Start : text.Length;
        (_scenariosElsewhere, _cancellation) = (starts.Count - (next - first), cancellation);
    }

    public int Length => _end - _first.Start;

    public IEnumerable<Line> Lines => _first.Onward(_cancellation).TakeWhile(line => line.Start < _end);

    public bool Holds(int position) => position >= _first.Start && position < _end;

    /// <summary>The errors that the excerpt would have after the edits, by where they are in the file as it is.</summary>
    public HashSet<ErrorKey> ErrorsAfter(IEnumerable<Edit> edits)
    {
        Edit[] inOrder = [.. edits.Where(edit => edit.Start >= _first.Start && edit.End <= _end).OrderBy(edit => edit.Start)];
        var edited = new StringBuilder();
        int copied = _first.Start;
        foreach (var edit in inOrder)
        {
            edited.Append(_first.Source, copied, edit.Start - copied).Append(edit.Inserted);
            copied = edit.End;
        }

        edited.Append(_first.Source, copied, _end - copied);
        var file = new FileReader("", edited.ToString(), _cancellation).Read(_scenariosElsewhere);
        var errors = file.Problems.Where(problem => problem.IsError);
        return [.. errors.Select(error => new ErrorKey(error.Rule, inOrder.Aggregate(_first.Start + error.Place.Start, PositionBefore)))];
    }

    private static int PositionBefore(int position, Edit edit) =>
        position < edit.Start ? position : Math.Max(edit.Start, position - edit.Growth);
}
