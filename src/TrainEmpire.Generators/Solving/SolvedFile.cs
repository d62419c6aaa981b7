using TrainEmpire.Diagnostics;
using TrainEmpire.Generators.Inputs;

namespace TrainEmpire.Generators.Solving;

/// <summary>What a file adds to the generated class.</summary>
/// <param name="FirstError">The first error in the file's text, if it has one.</param>
/// <param name="Problems">What the generator has to report.</param>
internal sealed record SolvedFile(
    string Path,
    LogicalPath LogicalPath,
    ValueList<Member> Members,
    Problem? FirstError,
    ValueList<Problem> Problems)
{
    /// <summary>Whether the file becomes a class. If not, it has one unnamed scenario, whose members take the file's name.</summary>
    public bool IsClass => Members.Count > 0 && Members[0].Name is not null;
}

/// <summary>A scenario, as the generated class has it under <c>Score</c>, <c>Plan</c> and the others.</summary>
/// <param name="Name">The C# name within the file, or null if it goes by the file's name.</param>
internal abstract record Member(string? Name, int Line);

/// <param name="Scenario">The scenario with its name and its description.</param>
internal sealed record SolvedScenario(string? Name, int Line, string FullName, Scenario Scenario, Solution Solution) : Member(Name, Line);

/// <summary>Stands in for a scenario that has no score, to show the cause wherever someone uses it.</summary>
internal sealed record Placeholder(string? Name, int Line, Problem Cause) : Member(Name, Line);
