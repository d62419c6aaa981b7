using Microsoft.CodeAnalysis.Diagnostics;
using TrainEmpire.Diagnostics;
using TrainEmpire.Locking;
using TrainEmpire.Semantics;

namespace TrainEmpire.Generators.Inputs;

/// <summary>A project's saved results. The generator and the analyzer both ask here, so they report the same problems.</summary>
internal sealed class ProjectLock
{
    public const string LockedModeProperty = "TrainEmpireLockedMode";

    private readonly SavedResults _results;
    private readonly bool _isLocked;

    /// <param name="items">The project's own lock file, and any that it lists for linked files.</param>
    /// <param name="isLocked">Whether searching is forbidden.</param>
    public ProjectLock(IReadOnlyList<LockItem> items, bool isLocked)
    {
        _results = items.Count == 1 ? items[0].Content.Results : new SavedResults([.. items.SelectMany(item => item.Content.Entries)]);
        _isLocked = isLocked;
        Faults = [.. items.Where(item => item.Content.Fault is not null).Select(item => (item.Path, Explained(item.Content.Fault!.ToProblem(isLocked))))];
    }

    /// <summary>The lock files that cannot be used.</summary>
    public IReadOnlyList<(string Path, Problem Problem)> Faults { get; }

    public static bool IsLockedBy(AnalyzerConfigOptions project) => Setting.Property(project, LockedModeProperty).AsFlag is true;

    /// <summary>A scenario's entry. Without one it is to be searched, unless the problem is an error.</summary>
    public SavedAnswer Find(SearchRequest request, CancellationToken cancellation)
    {
        var answer = _isLocked ? _results.Require(request, cancellation) : _results.Find(request, cancellation);
        return answer.Problem is not { IsError: true } error ? answer
            : Faults.Count > 0 ? answer with { Problem = Faults[0].Problem with { Span = request.Span } }
            : answer with { Problem = Explained(error) };
    }

    /// <summary>The problems with the entries of a file's scenarios.</summary>
    public ValueList<Problem> ProblemsIn(CheckedFile file, CancellationToken cancellation)
    {
        var problems = new ProblemList();

        // In locked mode a fault of the lock file is one error, and not one more for each scenario that it leaves without an entry.
        foreach (var entry in _isLocked && Faults.Count > 0 ? ValueList<ScenarioEntry>.Empty : file.Content.Scenarios)
        {
            if (file.RequestFor(entry) is { } request && Find(request, cancellation).Problem is { } problem)
            {
                problems.Add(problem);
            }
        }

        return problems.InTextOrder();
    }

    private static Problem Explained(Problem problem) =>
        problem.IsError ? problem with { Message = $"{problem.Message} ({LockedModeProperty} allows no search)" } : problem;
}
