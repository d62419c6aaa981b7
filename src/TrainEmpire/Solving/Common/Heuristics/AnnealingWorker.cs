using TrainEmpire.Solving.Common.Determinism;
using TrainEmpire.Solving.Common.Geometry;

namespace TrainEmpire.Solving.Common.Heuristics;

/// <summary>Anneals from the best plan again and again, each time for longer. It works beside the search on maps too large for branch and cut.</summary>
internal sealed class AnnealingWorker(Network network, Incumbent best, StepCounter steps) : IWorker
{
    private const long LeastEffort = 1_000_000;

    private readonly Annealer _annealer = new(network, steps);
    private bool _isInRun;

    public StepCounter Steps => steps;

    public Incumbent Best => best;

    public void RunUntil(long steps)
    {
        while (Steps.Taken < steps && !best.IsProven)
        {
            if (!_isInRun)
            {
                _annealer.Begin(best.Plan, _ => true, LeastEffort + (Steps.Taken / 4));
            }

            _isInRun = _annealer.RunUntil(steps, best);
        }
    }
}
