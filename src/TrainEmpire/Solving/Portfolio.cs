using System.Diagnostics;
using TrainEmpire.Solving.BranchAndCut;
using TrainEmpire.Solving.Common;
using TrainEmpire.Solving.Common.Determinism;
using TrainEmpire.Solving.Common.Geometry;
using TrainEmpire.Solving.Common.Heuristics;
using TrainEmpire.Solving.Common.Options;
using TrainEmpire.Solving.Search;

namespace TrainEmpire.Solving;

/// <summary>
/// The solver's main loop. In each round two workers take a set number of steps each, and then they exchange the best plan and the bound.
/// The rounds depend neither on the number of threads nor on the limit, so a short run is the start of a long one.
/// </summary>
/// <param name="best">Holds the plan to begin with, and receives the best plan and the bound.</param>
/// <param name="steps">Gets the steps of all workers.</param>
internal sealed class Portfolio(Network network, Incumbent best, SolverOptions options, StepCounter steps, CorePool cores)
{
    /// <summary>A round adds a small share to the steps taken, so that little is wasted after a proof or past the limit.</summary>
    private const int StepsPerStepOfRound = 48;

    private readonly Schedule _schedule = new(options.LeastSearchPerCut);
    private SearchEngine? _search;
    private BranchAndCutEngine? _branchAndCut;
    private Engine _prover = Engine.Search;

    /// <param name="limit">The count of steps after which no round begins.</param>
    /// <param name="beforeRound">Is called on the caller's thread before each round, with the results so far exchanged.</param>
    public Statistics Run(long limit, Action? beforeRound = null)
    {
        // The search begins alone, so that an easy scenario pays neither for branch and cut nor for a second thread.
        if (options.Uses(Techniques.Search))
        {
            _search = new SearchEngine(network, best.Copy(), options, steps.Fork());
            _search.RunUntil(Math.Min(options.StepsAlone, limit - steps.Taken));
            steps.Take(_search.Steps.Taken);
            best.Absorb(_search.Best);
        }

        for (IWorker? first = null; !best.IsProven && steps.Taken < limit;)
        {
            beforeRound?.Invoke();
            first ??= FirstWorker();
            long length = Math.Max(options.ShortestRound, steps.Taken / StepsPerStepOfRound);
            PlayRound(first, SecondWorker(first, length), length);
        }

        return new Statistics(best.IsProven ? _prover : Engine.None, _branchAndCut?.Nodes ?? 0, _branchAndCut?.Cuts ?? 0);
    }

    /// <summary>The worker that takes part in every round.</summary>
    private IWorker FirstWorker()
    {
        var own = steps.Fork();
        _branchAndCut = options.Uses(Techniques.BranchAndCut) ? BranchAndCutEngine.TryCreate(network, best, options, own) : null;
        steps.Take(own.Taken);
        return _branchAndCut?.Main ?? (options.Uses(Techniques.Annealing) || _search is null ? new AnnealingWorker(network, best.Copy(), own) : (IWorker)_search);
    }

    private IWorker? SecondWorker(IWorker first, long length) =>
        first == _search ? null
        : _search is not null && _schedule.IsSearchDue ? _search
        : _branchAndCut?.TrySplit(length) ?? (IWorker?)_search;

    private void PlayRound(IWorker first, IWorker? second, long length)
    {
        long firstBegan = first.Steps.Taken, secondBegan = second?.Steps.Taken ?? 0;
        first.Best.Absorb(best);
        if (second is null)
        {
            first.RunUntil(firstBegan + length);
        }
        else
        {
            long secondLength = second == _search ? (long)(length * Math.Max(1, options.LeastSearchPerCut)) : length;
            second.Best.Absorb(best);
            cores.RunBoth(() => first.RunUntil(firstBegan + length), () => second.RunUntil(secondBegan + secondLength));
        }

        _branchAndCut?.EndRound();
        Collect(first, firstBegan);
        if (second is not null)
        {
            Collect(second, secondBegan);
        }
    }

    private void Collect(IWorker worker, long began)
    {
        var engine = worker is TreeWorker ? Engine.BranchAndCut : Engine.Search;
        bool hasProgressed = best.Absorb(worker.Best);
        _prover = hasProgressed ? engine : _prover;
        _schedule.Record(engine, worker.Steps.Taken - began, hasProgressed);
        Debug.Assert(best.Value >= worker.Best.Value && best.Bound <= worker.Best.Bound, "The exchange loses neither a plan nor a bound.");
        steps.Take(worker.Steps.Taken - began);
    }
}
