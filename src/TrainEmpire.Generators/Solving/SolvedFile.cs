using TrainEmpire.Core;
using TrainEmpire.Core.Diagnostics;
using TrainEmpire.Core.Model;
using TrainEmpire.Core.Solving;

namespace TrainEmpire.Generators.Solving;

/// <summary>A file's solved scenarios, its errors, and what the searches have to report.</summary>
/// <param name="Name">The file's C# name, or null if it has nothing to emit.</param>
internal sealed record SolvedFile(
    string Path,
    string FileName,
    string? Name,
    ValueList<SolvedScenario> Scenarios,
    ValueList<Problem> Problems);

/// <param name="Name">The C# name within the file, or null if it goes by the file's name.</param>
internal sealed record SolvedScenario(string? Name, string FullName, int Line, Scenario Scenario, Solution Solution);
