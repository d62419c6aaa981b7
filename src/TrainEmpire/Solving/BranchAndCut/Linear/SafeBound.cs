using System.Diagnostics;
using TrainEmpire.Solving.Common.Determinism;

namespace TrainEmpire.Solving.BranchAndCut.Linear;

/// <summary>
/// Turns any multipliers for the rows into a true bound (Neumaier and Shcherbina 2004). For every y, the objective cx equals
/// y(Ax) + (c − yA)x, and each term of that is at most what its row's or column's bounds allow. The multipliers are rounded
/// to binary fractions, and all else is exact in integers. So an error of the simplex can weaken a bound, and no more.
/// </summary>
internal sealed class SafeBound(IntegerProgram program, Matrix matrix, int[] lower, int[] upper, StepCounter steps)
{
    private const double Room = 1L << 61;

    private readonly long[] _reducedCost = new long[program.Columns];
    private readonly double _objectiveMagnitude =
        program.Objective.Zip(program.Upper, (value, most) => Math.Abs((double)value) * (most + 1)).Sum();

    // These and the reduced costs have so many binary places.
    private int _places;
    private long _bound;
    private bool _boundsObjective;

    /// <summary>An integer that the objective does not exceed, within the columns' present bounds.</summary>
    public long Of(ReadOnlySpan<double> multipliers, double factor) =>
        TryCombine(multipliers, factor, 1) ? _bound >> _places : long.MaxValue;

    /// <summary>Farkas's lemma: if an objective of zero has a bound below zero, there is no feasible point.</summary>
    public bool ShowsInfeasible(ReadOnlySpan<double> multipliers, double factor) => TryCombine(multipliers, factor, 0) && _bound < 0;

    /// <summary>
    /// Reduced-cost fixing: the bounds that a column must keep if the objective is to reach a target, by the last bound.
    /// Each unit that it moves from its better end takes its reduced cost off that bound.
    /// </summary>
    public (int Lower, int Upper) RangeToReach(long target, int column)
    {
        if (!_boundsObjective)
        {
            return (lower[column], upper[column]);
        }

        long cost = _reducedCost[column], spare = checked(_bound - (target * (1L << _places)));
        Debug.Assert(spare >= 0, "The target is out of reach altogether.");
        return Math.Abs(cost) * (upper[column] - lower[column]) <= spare ? (lower[column], upper[column])
            : cost < 0 ? (lower[column], lower[column] + (int)(spare / -cost))
            : (upper[column] - (int)(spare / cost), upper[column]);
    }

    private bool TryCombine(ReadOnlySpan<double> multipliers, double factor, long objectiveWeight)
    {
        _boundsObjective = false;

        // As many places as leave room for the largest sum. The arithmetic is checked all the same.
        double magnitude = 1 + (objectiveWeight * _objectiveMagnitude);
        for (int row = 0; row < multipliers.Length; row++)
        {
            magnitude += Math.Abs(multipliers[row] * factor) * matrix[row].Scale * matrix[row].Magnitude;
        }

        if (!(magnitude < Room))
        {
            return false;
        }

        for (_places = 0; 2 * magnitude < Room; _places++)
        {
            magnitude *= 2;
        }

        long one = 1L << _places;
        int work = (8 * multipliers.Length) + (5 * _reducedCost.Length);
        checked
        {
            for (int column = 0; column < _reducedCost.Length; column++)
            {
                _reducedCost[column] = objectiveWeight * program.Objective[column] * one;
            }

            _bound = 0;
            for (int row = 0; row < multipliers.Length; row++)
            {
                var constraint = matrix[row];
                long multiplier = (long)(multipliers[row] * factor * constraint.Scale * one);
                if (multiplier != 0)
                {
                    _bound += multiplier * (multiplier > 0 ? constraint.Upper : constraint.Lower);
                    work += 10 + (2 * constraint.Terms.Length);
                    foreach (var (column, coefficient) in constraint.Terms)
                    {
                        _reducedCost[column] -= multiplier * coefficient;
                    }
                }
            }

            for (int column = 0; column < _reducedCost.Length; column++)
            {
                _bound += _reducedCost[column] * (_reducedCost[column] > 0 ? upper[column] : lower[column]);
            }
        }

        steps.TakeOperations(work);
        _boundsObjective = objectiveWeight == 1;
        return true;
    }
}
