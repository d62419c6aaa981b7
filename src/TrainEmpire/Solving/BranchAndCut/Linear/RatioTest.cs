using System.Runtime.CompilerServices;
using TrainEmpire.Solving.Common.Determinism;

namespace TrainEmpire.Solving.BranchAndCut.Linear;

/// <summary>
/// Chooses the variable that enters the basis. The dual step goes past each breakpoint at which flipping a variable to
/// its other bound still leaves the row infeasible, and ends at the largest pivot among near ties (Koberstein 2005).
/// </summary>
internal sealed class RatioTest(int mostVariables, StepCounter steps)
{
    public const double DualTolerance = 1e-10;

    private const double SmallestPivot = 1e-7;

    private readonly int[] _candidates = new int[mostVariables];
    private readonly Breakpoint[] _breakpoints = new Breakpoint[mostVariables];

    /// <summary>The variables whose breakpoints the last dual step passed. Each flips to its other bound.</summary>
    public List<int> Flips { get; } = [];

    /// <param name="pivotRow">The leaving variable's row of the tableau.</param>
    /// <param name="excess">How far the leaving variable is above its upper bound; negative if it is below its lower.</param>
    /// <returns>The entering variable, or −1 if no variable can make the row feasible.</returns>
    [MethodImpl(Jit.Hot)]
    public int Choose(ReadOnlySpan<double> pivotRow, double excess, Vertex vertex, double[] lower, double[] upper)
    {
        Flips.Clear();
        var left = _breakpoints.AsSpan(0, Collect(pivotRow, Math.Sign(excess), vertex));
        steps.TakeOperations((pivotRow.Length / 2) + (15 * left.Length));
        for (double slope = Math.Abs(excess); !left.IsEmpty;)
        {
            double reach = double.MaxValue, largest = 0;
            foreach (ref readonly var point in left)
            {
                reach = point.Reach < reach ? point.Reach : reach;
            }

            int entering = -1, kept = 0, flipped = Flips.Count;
            foreach (var point in left)
            {
                if (point.Step > reach)
                {
                    left[kept++] = point;
                    continue;
                }

                Flips.Add(point.Variable);
                slope -= point.Pivot * (upper[point.Variable] - lower[point.Variable]);
                (entering, largest) = point.Pivot > largest ? (point.Variable, point.Pivot) : (entering, largest);
            }

            steps.TakeOperations(4 * left.Length);
            if (slope <= DualSimplex.PrimalTolerance)
            {
                Flips.RemoveRange(flipped, Flips.Count - flipped);
                return entering;
            }

            left = left.Slice(0, kept);
        }

        return -1;
    }

    /// <summary>Lists the variables whose move would reduce the row's infeasibility.</summary>
    private int Collect(ReadOnlySpan<double> pivotRow, double sign, Vertex vertex)
    {
        double[] direction = vertex.Direction, reducedCost = vertex.ReducedCost;
        int count = 0;
        int[] candidates = _candidates;
        for (int variable = 0; variable < pivotRow.Length; variable++)
        {
            // The processor could not predict a branch here.
            candidates[count] = variable;
            count += sign * pivotRow[variable] * direction[variable] > SmallestPivot ? 1 : 0;
        }

        for (int i = 0; i < count; i++)
        {
            int variable = candidates[i];
            double pivot = Math.Abs(pivotRow[variable]), slack = reducedCost[variable] * direction[variable], inverse = 1 / pivot;
            _breakpoints[i] = new Breakpoint(variable, pivot, slack * inverse, (slack + DualTolerance) * inverse);
        }

        return count;
    }

    /// <param name="Step">The dual step at which the variable's reduced cost is zero.</param>
    /// <param name="Reach">The step at which it has the wrong sign by the whole tolerance.</param>
    private readonly record struct Breakpoint(int Variable, double Pivot, double Step, double Reach);
}
