using System.Diagnostics;
using System.Numerics;
using System.Runtime.CompilerServices;
using TrainEmpire.Solving.BranchAndCut.Formulation;
using TrainEmpire.Solving.BranchAndCut.Linear;
using TrainEmpire.Solving.Common.Determinism;

namespace TrainEmpire.Solving.BranchAndCut.Cuts;

/// <summary>
/// Cuts off a solution in which a train does more than any blend of its real walks can: a Fenchel cut (Boyd 1994).
/// Each run has a weight, and a second if a certain wagon rides on it. In any plan the train makes one walk, so it collects no more
/// than the heaviest walk in its <see cref="WalkTable"/>. That holds for all weights that are not negative. A covering program finds good weights.
/// </summary>
internal sealed class WalkSeparator(WalkTable table, FlowModel model, StepCounter steps)
{
    private const int MostPivots = 150;

    /// <summary>The approximate weight of the heaviest walk. The number has many divisors, so that simple fractions are not rounded.</summary>
    private const int Scale = 5040;

    private const double LeastViolation = 0.02;

    private readonly LinearSum _sum = new(model.Program.Upper);
    private readonly int[] _weightOfWalk = new int[table.Walks];

    /// <summary>A cut that the point breaks, or null if none is found.</summary>
    public Constraint? Separate(double[] point)
    {
        Term[] terms = [.. table.Runs.SelectMany((run, index) => TermsOf(run, index, point))];
        double[] demand = [.. terms.Select(term => point[term.Column])];
        steps.Take(200 + (30 * table.Runs.Length) + (terms.Length * terms.Length));
        if (terms.Length == 0)
        {
            return null;
        }

        var cover = new CoveringProgram(demand, steps);
        int[] weights = new int[terms.Length], column = new int[terms.Length];
        int heaviest = 0;
        for (int pivots = 0; pivots < MostPivots; pivots++)
        {
            if (cover.TryEnterSurplus())
            {
                continue;
            }

            if (cover.Total(demand) < 1 + LeastViolation)
            {
                return null;
            }

            for (int i = 0; i < terms.Length; i++)
            {
                weights[i] = (int)Math.Round(Math.Min(Math.Max(0, cover.Prices[i]), 100) * Scale);
            }

            heaviest = HeaviestWalk(terms, weights);
            for (int i = 0; i < terms.Length; i++)
            {
                column[i] = Math.Min(terms[i].MostCount, table.Counts[terms[i].Run][heaviest]);
            }

            if (!cover.TryEnter(column))
            {
                break;
            }
        }

        int most = _weightOfWalk[heaviest];
        return demand.Select((amount, i) => amount * weights[i]).Sum() > most * (1 + LeastViolation) ? Cut(terms, weights, most) : null;
    }

    /// <summary>The run's own column, and that of its heaviest ride, as far as the point uses them.</summary>
    private static IEnumerable<Term> TermsOf(Run run, int index, double[] point)
    {
        if (point[run.Column] > Support.Trace)
        {
            yield return new Term(index, run.Column, int.MaxValue);
            var ride = run.Rides.Aggregate(default(Ride), (best, each) => point[each.Column] > (best is null ? Support.Trace : point[best.Column]) ? each : best);
            if (ride is not null)
            {
                yield return new Term(index, ride.Column, 1);
            }
        }
    }

    /// <summary>Weighs every walk, in integers, so that the width of the vectors makes no difference.</summary>
    [MethodImpl(Jit.Hot)]
    private int HeaviestWalk(Term[] terms, int[] weights)
    {
        int[] totals = _weightOfWalk;
        Array.Clear(totals, 0, totals.Length);
        int passes = 2;
        for (int i = 0; i < terms.Length; i++)
        {
            int[] counts = table.Counts[terms[i].Run];
            Vector<int> weight = new(weights[i]), most = new(terms[i].MostCount);
            passes += weights[i] > 0 ? 1 : 0;
            for (int walk = 0; weights[i] > 0 && walk < totals.Length; walk += Vector<int>.Count)
            {
                (new Vector<int>(totals, walk) + (weight * Vector.Min(most, new Vector<int>(counts, walk)))).CopyTo(totals, walk);
            }
        }

        steps.TakeOperations((20 * terms.Length) + (totals.Length * (passes + 4) / 6));
        int heaviest = 0;
        for (int walk = 1; walk < totals.Length; walk++)
        {
            heaviest = totals[walk] > totals[heaviest] ? walk : heaviest;
        }

        return heaviest;
    }

    /// <summary>Lifts the runs that the point does not use: each gets the highest weight that makes no walk heavier than the heaviest.</summary>
    private Constraint Cut(Term[] terms, int[] weights, int most)
    {
        for (int i = 0; i < terms.Length; i++)
        {
            _sum.Add(terms[i].Column, weights[i]);
        }

        foreach (int run in Enumerable.Range(0, table.Runs.Length).Except(terms.Select(term => term.Run)))
        {
            int[] counts = table.Counts[run];
            int weight = most;
            for (int walk = 0; walk < counts.Length; walk++)
            {
                weight = counts[walk] > 0 ? Math.Min(weight, (most - _weightOfWalk[walk]) / counts[walk]) : weight;
            }

            for (int walk = 0; walk < counts.Length; walk++)
            {
                _weightOfWalk[walk] += weight * counts[walk];
            }

            steps.Take(counts.Length / 2);
            _sum.Add(table.Runs[run].Column, weight);
        }

        Debug.Assert(_weightOfWalk.Max() == most, "The heaviest walk meets the cut exactly, and none breaks it.");
        return _sum.AtMost(most);
    }

    /// <summary>A column that is at most the count of a run, and at most some number: 1 for a ride.</summary>
    private readonly record struct Term(int Run, int Column, int MostCount);
}
