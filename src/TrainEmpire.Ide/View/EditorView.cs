using TrainEmpire.Ide.Features;
using TrainEmpire.Semantics;

namespace TrainEmpire.Ide.View;

/// <summary>What an editor needs to show the view beside the text. A scenario with an error has a note in place of its view.</summary>
/// <param name="Index">The scenario's place in the file, from 0. With it an editor tells a renamed scenario from another one.</param>
/// <param name="StationLines">The line on which each station is declared, from 0.</param>
internal sealed record EditorView(string Name, int Index, ScenarioView? Scenario, int[]? StationLines, string? Note)
{
    public static EditorView Of(PreviewSubject subject)
    {
        if (subject.Scenario is not { } scenario)
        {
            return new EditorView(subject.Name, subject.Index, null, null, subject.Note);
        }

        var view = ScenarioView.Of(subject.Name, subject.Description, scenario, subject.Solution) with { IsSearching = subject.Solution is null };
        int[] lines = [.. new StationTable(subject.Syntax).Stations.Select(station => station.Declaration.Line - 1)];
        return new EditorView(subject.Name, subject.Index, view, lines, null);
    }
}
