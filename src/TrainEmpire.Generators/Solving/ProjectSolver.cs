using TrainEmpire.Analysis;
using TrainEmpire.Diagnostics;
using TrainEmpire.Generators.Inputs;
using TrainEmpire.Locking;
using TrainEmpire.Semantics;
using TrainEmpire.Solving;

namespace TrainEmpire.Generators.Solving;

/// <summary>Solves all files of a project in parallel. A scenario with a valid saved result is not searched.</summary>
internal sealed class ProjectSolver(ProjectLock saved, SearchCache cache, CancellationToken cancellation)
{
    public ValueList<SolvedFile> Solve(CheckedFile[] files)
    {
        var entries = files.SelectMany(file => file.Content.Scenarios, (file, entry) => new FileEntry(file, entry)).ToArray();
        var members = CorePool.Shared.SolveAll(entries, Solve, cancellation);

        var solved = new List<SolvedFile>();
        int first = 0;
        foreach (var file in files)
        {
            solved.Add(Gather(file, members.AsSpan(first, file.Content.Scenarios.Count).ToArray()));
            first += file.Content.Scenarios.Count;
        }

        return solved.ToValueList();
    }

    private SearchedEntry Solve(FileEntry inFile)
    {
        var (file, entry) = inFile;
        if (file.RequestFor(entry) is not { } request)
        {
            return new(PlaceholderFor(entry.Error!));
        }

        var (known, problem) = saved.Find(request, cancellation);
        if (problem is { IsError: true })
        {
            return new(PlaceholderFor(problem));
        }

        var (solution, failure) = known is null ? cache.Solve(request.Scenario, request.SearchLimit, cancellation) : new(known.Solution, null);
        if (solution is null)
        {
            return Failed(failure! with { Span = entry.Span });
        }

        var unproven = solution.IsProven
            ? null
            : solution.NotProven(request.Name, entry.Span, known?.SearchLimit ?? request.SearchLimit, file.Item.Search.Remedy, request.AllowsUnproven);
        var described = request.Scenario.With(entry.Label ?? "", entry.Description);
        return unproven is { IsError: true }
            ? Failed(unproven)
            : new(new SolvedScenario(entry.Name, entry.Span.Line, request.Name, described, solution), unproven, LongSearch.SuggestionFor(request, solution));

        Placeholder PlaceholderFor(Problem cause) => new(entry.Name, entry.Span.Line, cause);

        SearchedEntry Failed(Problem cause) => new(PlaceholderFor(cause), cause);
    }

    private SolvedFile Gather(CheckedFile file, SearchedEntry[] entries)
    {
        var ofSearches = new ProblemList();
        foreach (var problem in entries.SelectMany(entry => entry.Problems).OfType<Problem>())
        {
            ofSearches.Add(problem);
        }

        // The analyzer reports these too, and an editor would show them twice.
        var shared = file.Item.IsInEditor ? [] : file.Content.Errors.Concat(saved.ProblemsIn(file, cancellation));
        return new SolvedFile(
            file.Item.Path,
            file.Item.LogicalPath,
            entries.Select(entry => entry.Member).ToValueList(),
            file.FirstError,
            shared.Concat(ofSearches.InTextOrder()).ToValueList());
    }

    private sealed record FileEntry(CheckedFile File, ScenarioEntry Entry);

    /// <param name="Problems">What the search has to report.</param>
    private sealed record SearchedEntry(Member Member, params Problem?[] Problems);
}
