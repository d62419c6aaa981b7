using TrainEmpire.Diagnostics;
using TrainEmpire.Text;

namespace TrainEmpire.Semantics;

/// <summary>What a file holds, and all that is wrong with it.</summary>
/// <param name="Name">The file's C# name.</param>
internal sealed record TrainsFile(string Name, ValueList<ScenarioEntry> Scenarios, ValueList<Problem> Problems)
{
    public IEnumerable<Problem> Errors => Problems.Where(problem => problem.IsError);

    public bool HasErrors => Errors.Any();

    /// <summary>A file that is not read at all, because of one error.</summary>
    public static TrainsFile Refused(string name, Rule rule, string message) =>
        Refused(name, new Problem(rule, SourceSpan.StartOfFile, message));

    public static TrainsFile Refused(string name, Problem error) => new(name, ValueList<ScenarioEntry>.Empty, new([error]));

    /// <summary>A scenario's name as users write it after <c>Score.</c>, such as <c>Contest.Case2</c>.</summary>
    public string FullNameOf(ScenarioEntry entry) => entry.Name is null ? Name : $"{Name}.{entry.Name}";
}

/// <param name="Name">The C# name within the file; null for a file's only scenario, if that is unnamed.</param>
/// <param name="Span">The scenario's first line.</param>
/// <param name="Scenario">Null if the scenario has an error.</param>
internal sealed record ScenarioEntry(string? Name, SourceSpan Span, Scenario? Scenario)
{
    /// <summary>The name as it is written between the brackets; null if the scenario has none.</summary>
    public string? Label { get; init; }

    /// <summary>The text of the <c>##</c> lines above the scenario, joined by line feeds; empty if there are none.</summary>
    public string Description { get; init; } = "";

    /// <summary>The scenario's first error, even if the file has too many for it to be listed.</summary>
    public Problem? Error { get; init; }
}
