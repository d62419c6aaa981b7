using TrainEmpire.Ide.Drawing;

namespace TrainEmpire.Ide.Features;

/// <summary>A scenario with an error has a note in place of its picture.</summary>
internal sealed record ScenarioPicture(string Name, string? Svg, string? Note);

/// <summary>Draws the scenario under the cursor as SVG. The last picture is kept, since the cursor mostly moves within one scenario.</summary>
internal sealed class Pictures
{
    private Drawn? _last;

    public ScenarioPicture Of(PreviewSubject subject)
    {
        if (subject.Scenario is not { } scenario)
        {
            return new ScenarioPicture(subject.Name, null, subject.Note);
        }

        var key = (subject.Name, scenario, subject.Solution);
        var drawn = _last = _last is { } last && last.Key == key ? last : new Drawn(key, Picture.Of(subject.Name, scenario, subject.Solution));
        return new ScenarioPicture(subject.Name, drawn.Svg, null);
    }

    private sealed record Drawn((string Name, Scenario Scenario, Solution? Solution) Key, string Svg);
}
