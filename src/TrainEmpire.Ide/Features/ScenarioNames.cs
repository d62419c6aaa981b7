using TrainEmpire.Analysis;
using TrainEmpire.Syntax;

namespace TrainEmpire.Ide.Features;

/// <summary>What a scenario is called in front of the user.</summary>
internal static class ScenarioNames
{
    /// <summary>The scenario's C# name behind <c>Score.</c>, or the file's name if the scenario has no valid one.</summary>
    public static string NameOf(this TrainsDocument document, ScenarioSyntax scenario) =>
        document.EntryOf(scenario) is { } entry ? document.File.FullNameOf(entry) : document.File.Name;

    public static string ConstantOf(string name) => $"Scenarios.Score.{name}";
}
