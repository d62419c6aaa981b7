using TrainEmpire.Cli.Files;
using TrainEmpire.Cli.Host;
using TrainEmpire.Diagnostics;

namespace TrainEmpire.Cli.Searching;

/// <summary>Finds the scenario that each submitted plan is meant for.</summary>
internal static class PlanMatcher
{
    /// <param name="chosen">The file's scenarios, or the one that <c>--scenario</c> names.</param>
    /// <param name="isNamed">Whether <c>--scenario</c> was given. The plans for other scenarios are then left out.</param>
    public static (Puzzle Puzzle, Move[] Moves)[] Match(SubmittedPlan[] plans, InputFile file, Puzzle[] chosen, bool isNamed)
    {
        if (plans is [{ Name: null }] || (plans.Length == 1 && chosen.Length == 1))
        {
            return [(Puzzle.Only(chosen, file, "play"), plans[0].Moves)];
        }

        var puzzles = chosen.ToDictionary(puzzle => puzzle.Entry.Name ?? "");
        var meant = ForFile(plans, file).Where(plan => !isNamed || puzzles.ContainsKey(NameInFile(plan))).ToArray();
        return meant.Length == 0
            ? throw new CommandException(ExitStatus.BadInput, $"none of the plans is for {(isNamed ? chosen[0].Name : file.Path)}")
            : [.. meant.Select(plan => (puzzles.GetValueOrDefault(NameInFile(plan)) ?? throw NoScenarioFor(plan), plan.Moves))];

        CommandException NoScenarioFor(SubmittedPlan plan) => new(
            ExitStatus.BadInput,
            $"{(plan.Name is null ? "a plan has no \"name\"" : $"a plan is for {Wording.Quote(plan.Name)}")}, but {file.Path} has {Puzzle.List(chosen)}");
    }

    /// <summary>The plans meant for a file. If all are for one file, it may have been renamed; otherwise its path or its name must match.</summary>
    private static IEnumerable<SubmittedPlan> ForFile(SubmittedPlan[] plans, InputFile file) =>
        plans.DistinctBy(plan => (plan.File, NameOfFile(plan))).Count() == 1 ? plans
        : plans.Any(plan => plan.File == file.Path) ? plans.Where(plan => plan.File == file.Path)
        : plans.Where(plan => plan.Name is null || NameOfFile(plan) == file.Content.Name);

    private static string? NameOfFile(SubmittedPlan plan) => plan.Name?.Split('.')[0];

    private static string NameInFile(SubmittedPlan plan) => plan.Name?.Split('.', 2) is [_, var name] ? name : "";
}
