using System.Collections.Concurrent;
using TrainEmpire.Core.Analysis;
using TrainEmpire.Core;
using TrainEmpire.Core.Diagnostics;
using TrainEmpire.Core.Model;
using TrainEmpire.Core.Solving;
using TrainEmpire.Generators.Inputs;

namespace TrainEmpire.Generators.Solving;

/// <summary>
/// Solves all files of a project in parallel, and remembers each outcome by the scenario's content. Roslyn's own cache
/// goes by position, so it would search again below an inserted scenario, and it forgets all of a cancelled run.
/// </summary>
internal sealed class ProjectSolver(SolveScenario search)
{
    private readonly ConcurrentDictionary<Question, Outcome> _known = new();

    public IEnumerable<SolvedFile> Solve(CheckedFile[] files, CancellationToken cancellation)
    {
        Question[] questions = [.. files.SelectMany(Question.AllIn).Distinct()];
        var found = ParallelSolver.SolveAll(
            questions,
            question => _known.GetOrAdd(question, _ => Outcome.Of(search, question.Scenario, question.SearchLimit, cancellation)),
            ParallelSolver.Cores,
            cancellation);
        var outcomes = Enumerable.Range(0, questions.Length).ToDictionary(i => questions[i], i => found[i]);
        ForgetOthersThan(outcomes);
        return [.. files.Select(file => Gather(file, outcomes))];
    }

    private static SolvedFile Gather(CheckedFile file, Dictionary<Question, Outcome> outcomes)
    {
        var solved = new List<SolvedScenario>();
        var problems = new ProblemList();
        var settings = file.Item.Search;
        foreach (var entry in file.Content.Scenarios)
        {
            if (entry.Scenario is not { } scenario)
            {
                continue;
            }

            string fullName = file.Content.FullNameOf(entry);
            var (solution, failure) = outcomes[Question.Of(scenario, file)];
            if (failure is not null)
            {
                problems.Add(failure with { Place = entry.Place });
            }

            if (solution is { IsProven: false })
            {
                problems.Add(solution.NotProven(fullName, entry.Place, settings.Limit, settings.Remedy, isAccepted: !settings.RequiresProof));
            }

            if (solution is not null && (solution.IsProven || !settings.RequiresProof))
            {
                solved.Add(new SolvedScenario(entry.Name, fullName, entry.Place.Line, scenario, solution));
            }
        }

        return new SolvedFile(
            file.Item.Path,
            file.Item.FileName,
            solved.Count > 0 ? file.Item.Name : null,
            solved.ToValueList(),
            file.Content.Problems.Where(problem => problem.IsError).Concat(problems.InTextOrder()).ToValueList());
    }

    /// <summary>Old outcomes stay for a while, for the sake of undo. A failure does not: it may have been a lack of memory.</summary>
    private void ForgetOthersThan(Dictionary<Question, Outcome> current)
    {
        bool isCrowded = _known.Count > current.Count + Limits.Scenarios;
        foreach (var known in _known)
        {
            if (known.Value.Failure is not null || (isCrowded && !current.ContainsKey(known.Key)))
            {
                _known.TryRemove(known.Key, out _);
            }
        }
    }

    private sealed record Question(Scenario Scenario, long SearchLimit)
    {
        public static Question Of(Scenario scenario, CheckedFile file) => new(scenario, file.Item.Search.Limit);

        public static IEnumerable<Question> AllIn(CheckedFile file) =>
            file.Content.Scenarios.Select(entry => entry.Scenario).OfType<Scenario>().Select(scenario => Of(scenario, file));
    }
}
