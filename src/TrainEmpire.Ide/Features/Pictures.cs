using TrainEmpire.Analysis;
using TrainEmpire.Ide.Drawing;
using TrainEmpire.Ide.Solving;

namespace TrainEmpire.Ide.Features;

/// <summary>A scenario with an error has a note in place of its picture.</summary>
internal sealed record ScenarioPicture(string Name, string? Svg, string? Note);

/// <summary>Draws the scenario under the cursor. The last picture is kept, since the cursor mostly moves within one.</summary>
internal sealed class Pictures
{
    private Drawn? _last;

    /// <returns>Null if the file has no scenario.</returns>
    public ScenarioPicture? At(TrainsDocument document, int index, Searches searches)
    {
        if ((document.Tree.ScenarioAt(index) ?? (document.Tree.Scenarios is [var first, ..] ? first : null)) is not { } syntax)
        {
            return null;
        }

        string name = document.NameOf(syntax);
        var entry = document.EntryOf(syntax);
        if (entry?.Scenario is not { } scenario)
        {
            return new ScenarioPicture(
                name,
                null,
                entry?.Error is { } error ? $"Line {error.Span.Line}: {error.Message}" : "These lines have an error.");
        }

        var outcome = searches.Prefer(scenario);
        if (outcome?.Failure is { } failure)
        {
            return new ScenarioPicture(name, null, failure.Message);
        }

        var subject = (name, scenario, outcome?.Solution);
        var drawn = _last =
            _last is { } last && last.Subject == subject ? last : new Drawn(subject, Picture.Of(name, scenario, outcome?.Solution));
        return new ScenarioPicture(name, drawn.Svg, null);
    }

    private sealed record Drawn((string Name, Scenario Scenario, Solution? Solution) Subject, string Svg);
}
