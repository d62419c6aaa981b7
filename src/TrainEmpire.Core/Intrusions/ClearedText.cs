using TrainEmpire.Core.Diagnostics;
using TrainEmpire.Core.Reading;
using TrainEmpire.Core.Syntax;

namespace TrainEmpire.Core.Intrusions;

/// <summary>
/// A faulty file's text without its intrusions. Reading that finds the other faults, and gives the scenarios their right numbers.
/// A sound file never comes here, so its stations may have any name, even "//" or "=======".
/// </summary>
internal sealed class ClearedText
{
    private readonly List<Intrusion> _intrusions = [];

    public ClearedText(string text, CancellationToken cancellation)
    {
        Text = text;
        Clear(MergeConflicts.In(Text, cancellation));
        Clear(SlashComments.In(Text, cancellation));
        Clear(Arrows.In(Text, cancellation));
    }

    public string Text { get; private set; }

    public bool HasIntrusions => _intrusions.Count > 0;

    /// <summary>Adds the intrusions' errors to what was read from the cleared text.</summary>
    public TrainsFile Report(TrainsFile file, ScenarioStarts starts)
    {
        var scoreless = ScenariosSpoiltBy(_intrusions);
        var halfRead = ScenariosSpoiltBy(_intrusions.Where(intrusion => intrusion.LosesLines));
        if (_intrusions.Exists(intrusion => intrusion.LosesLines))
        {
            // The count of scenarios may include some that were lost.
            halfRead.Add(ScenarioStarts.Preamble);
        }

        var problems = new ProblemList();
        var others = file.Problems.Where(problem => !halfRead.Contains(starts.IndexAt(problem.Place.Start)));
        foreach (var problem in _intrusions.Select(intrusion => intrusion.Error).Concat(others))
        {
            problems.Add(problem);
        }

        var scenarios = file.Scenarios.Select(entry =>
            scoreless.Contains(starts.IndexAt(entry.Place.Start)) ? entry with { Scenario = null } : entry);
        return new TrainsFile(file.Name, scenarios.ToValueList(), problems.InTextOrder());

        HashSet<int> ScenariosSpoiltBy(IEnumerable<Intrusion> intrusions) =>
            [.. intrusions.SelectMany(intrusion => intrusion.Spoilt).Select(line => starts.IndexAt(line.Start))];
    }

    private void Clear(IEnumerable<Intrusion> found)
    {
        char[]? characters = null;
        foreach (var intrusion in found.Take(ProblemList.Bound))
        {
            characters ??= Text.ToCharArray();
            intrusion.Cleared.CopyTo(0, characters, intrusion.Start, intrusion.Cleared.Length);
            _intrusions.Add(intrusion);
        }

        Text = characters is null ? Text : new string(characters);
    }
}
