using TrainEmpire.Analysis;
using TrainEmpire.Diagnostics;
using TrainEmpire.Generators.Inputs;
using TrainEmpire.Semantics;
using TrainEmpire.Solving;

namespace TrainEmpire.Generators.Solving;

/// <summary>Solves all files of a project in parallel.</summary>
internal static class ProjectSolver
{
    public static IEnumerable<SolvedFile> Solve(CheckedFile[] files, SearchCache cache, CancellationToken cancellation)
    {
        var entries = files.SelectMany(file => file.Content.Scenarios, (file, entry) => new FileEntry(file, entry)).ToArray();
        var members = ParallelSolver.SolveAll(entries, entry => Solve(entry, cache, cancellation), ParallelSolver.Cores, cancellation);

        var solved = new List<SolvedFile>();
        int first = 0;
        foreach (var file in files)
        {
            solved.Add(Gather(file, members.AsSpan(first, file.Content.Scenarios.Count).ToArray()));
            first += file.Content.Scenarios.Count;
        }

        return solved;
    }

    private static SearchedEntry Solve(FileEntry inFile, SearchCache cache, CancellationToken cancellation)
    {
        var (file, entry) = inFile;
        if (entry.Scenario is not { } scenario)
        {
            return new(new Placeholder(entry.Name, entry.Span.Line, entry.Error!), null);
        }

        var settings = file.Item.Search;
        var (solution, failure) = cache.Solve(scenario, settings.Limit, cancellation);
        if (solution is null)
        {
            return Failed(failure! with { Span = entry.Span });
        }

        string fullName = file.FullNameOf(entry);
        var unproven = solution.IsProven
            ? null
            : solution.NotProven(fullName, entry.Span, settings.Limit, settings.Remedy, isAccepted: !settings.RequiresProof);
        return unproven is { IsError: true }
            ? Failed(unproven)
            : new(new SolvedScenario(entry.Name, entry.Span.Line, fullName, scenario.With(entry.Label ?? "", entry.Description), solution), unproven);

        SearchedEntry Failed(Problem cause) => new(new Placeholder(entry.Name, entry.Span.Line, cause), cause);
    }

    private static SolvedFile Gather(CheckedFile file, SearchedEntry[] entries)
    {
        var ofSearches = new ProblemList();
        foreach (var problem in entries.Select(entry => entry.Problem).OfType<Problem>())
        {
            ofSearches.Add(problem);
        }

        var ofText = file.Content.Problems.Where(problem => problem.IsError);
        return new SolvedFile(
            file.Item.Path,
            file.Item.LogicalPath,
            entries.Select(entry => entry.Member).ToValueList(),
            file.FirstError,
            (file.Item.IsInEditor ? [] : ofText).Concat(ofSearches.InTextOrder()).ToValueList());
    }

    private sealed record FileEntry(CheckedFile File, ScenarioEntry Entry);

    /// <param name="Problem">What the search has to report.</param>
    private sealed record SearchedEntry(Member Member, Problem? Problem);
}
