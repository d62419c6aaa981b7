using System.Diagnostics;
using TrainEmpire.Model;
using TrainEmpire.Plans;
using TrainEmpire.Solving.Common.Determinism;
using TrainEmpire.Solving.Common.Geometry;

namespace TrainEmpire.Solving.Shortening;

/// <summary>
/// Spends a bounded number of steps on a plan of the same value with fewer moves. It slides windows of growing length along the plan, and
/// replaces each with a shorter one where it finds any. A short plan is searched as a whole, which nearly always gives the shortest there is.
/// </summary>
internal sealed class PlanShortener(Network network, StepCounter steps)
{
    private const int FirstWindow = 4;
    private const int LongestWindow = 32;

    /// <summary>Up to this length, the search of a whole plan mostly ends long before <see cref="EffortForWholePlan"/>.</summary>
    private const int ShortPlan = 14;
    private const long EffortForWholePlan = 50_000;

    // The sliding windows get a small share of the steps that solving took, within these limits.
    private const int StepsPerOwnStep = 32;
    private const long LeastEffort = 2000;
    private const long MostEffort = 10_000_000;

    private readonly MoveSearch _search = new(network, steps);
    private List<IndexedMove> _plan = [];
    private long _end;

    public List<IndexedMove> Shorten(List<IndexedMove> plan)
    {
        (_plan, _end) = (plan, steps.Taken + LeastEffort + Math.Min(steps.Taken / StepsPerOwnStep, MostEffort));
        for (int length = FirstWindow; _plan.Count > ShortPlan && length < Math.Min(2 * _plan.Count, 2 * LongestWindow); length *= 2)
        {
            SlideWindow(length);
        }

        if (_plan.Count <= ShortPlan)
        {
            _end = steps.Taken + EffortForWholePlan;
            var delivered = BitSet.Of(_plan.Select(move => move.Wagon).OfType<int>());
            ShortenWhole(delivered);
            TryOtherWagons(network.Required, network.WagonsWorthMoving.Without(network.Required), delivered);
        }

        return _plan;
    }

    private void SlideWindow(int length)
    {
        for (int start = 0; start + (length / 2) < _plan.Count && steps.Taken < _end;)
        {
            int count = Math.Min(length, _plan.Count - start);
            steps.Take(60 + (4 * _plan.Count));
            start += TryReplace(start, count, new Window(network, _plan, start, start + count)) ? 0 : length / 2;
        }
    }

    private void ShortenWhole(BitSet wagons)
    {
        // Each replacement takes at least one move off the plan.
        while (TryReplace(0, _plan.Count, Window.Delivering(network, wagons)))
        {
        }
    }

    /// <summary>Tries each other set of wagons that is worth just as much as those delivered. It recurses once for each wagon.</summary>
    private void TryOtherWagons(BitSet chosen, BitSet open, BitSet delivered)
    {
        steps.Take(network.Size);
        int lacking = network.ValueOf(delivered) - network.ValueOf(chosen);
        if (lacking == 0 && chosen != delivered)
        {
            ShortenWhole(chosen);
        }
        else if (lacking > 0 && lacking <= network.ValueOf(open) && steps.Taken < _end)
        {
            TryOtherWagons(chosen.With(open.First), open.Without(open.First), delivered);
            TryOtherWagons(chosen, open.Without(open.First), delivered);
        }
    }

    private bool TryReplace(int start, int count, Window window)
    {
        if (_search.Solve(window, count - 1, _end) is not { } moves)
        {
            return false;
        }

        var shorter = PlanTidier.Tidy([.. _plan.Take(start), .. moves, .. _plan.Skip(start + count)]);
        Debug.Assert(shorter.Count < _plan.Count, "A replacement saves a move.");
        bool fits = network.OverdrawnTrain(shorter, steps) is null;
        _plan = fits ? shorter : _plan;
        return fits;
    }
}
