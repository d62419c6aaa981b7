using TrainEmpire.Core;
using TrainEmpire.Core.Diagnostics;
using TrainEmpire.Core.Model;

namespace TrainEmpire.Generators.Solving;

/// <summary>A file's proven scenarios, and the errors that stand in place of the others.</summary>
/// <param name="Name">The file's C# name, or null if it has nothing to emit.</param>
internal sealed record SolvedFile(
    string Path,
    string FileName,
    string? Name,
    ValueList<SolvedScenario> Scenarios,
    ValueList<Problem> Errors);

/// <param name="Name">The C# name within the file, or null if it goes by the file's name.</param>
internal sealed record SolvedScenario(string? Name, string FullName, int Line, Scenario Scenario, int Score, ValueList<Move> Plan);
