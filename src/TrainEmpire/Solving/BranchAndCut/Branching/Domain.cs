using System.Diagnostics;
using TrainEmpire.Solving.BranchAndCut.Linear;
using TrainEmpire.Solving.Common.Determinism;

namespace TrainEmpire.Solving.BranchAndCut.Branching;

/// <summary>Narrower bounds for a column, and those that came before it on the path from the root.</summary>
internal sealed record Restriction(int Column, int Lower, int Upper, Restriction? Earlier);

/// <summary>The columns' bounds at the node in hand: set in the relaxation, and listed for the node's children.</summary>
internal sealed class Domain(IntegerProgram program, LinearRelaxation relaxation, StepCounter steps)
{
    private const int BytesPerRestriction = 40;

    public Restriction? Restrictions { get; private set; }

    /// <summary>The memory of all restrictions ever made.</summary>
    public long Bytes { get; private set; }

    public void MoveTo(Restriction? restrictions)
    {
        for (int column = 0; column < program.Columns; column++)
        {
            relaxation.SetBounds(column, 0, program.Upper[column]);
        }

        int count = program.Columns;
        for (var each = restrictions; each is not null; each = each.Earlier, count++)
        {
            var (column, lower, upper, _) = each;
            relaxation.SetBounds(column, Math.Max(lower, relaxation.Lower[column]), Math.Min(upper, relaxation.Upper[column]));
        }

        Restrictions = restrictions;
        steps.Take(count);
    }

    public Restriction With(int column, int lower, int upper)
    {
        Debug.Assert(0 <= lower && lower <= upper && upper <= program.Upper[column], "A restriction leaves its column some value.");
        Bytes += BytesPerRestriction;
        return new Restriction(column, lower, upper, Restrictions);
    }

    /// <inheritdoc cref="SafeBound.RangeToReach"/>
    /// <returns>Whether the narrower bounds cut off the relaxation's solution.</returns>
    public bool FixByReducedCost(long target)
    {
        bool isCutOff = false;
        for (int column = 0; column < program.Columns; column++)
        {
            var (lower, upper) = relaxation.RangeToReach(target, column);
            if (upper - lower < relaxation.Upper[column] - relaxation.Lower[column])
            {
                relaxation.SetBounds(column, lower, upper);
                Restrictions = With(column, lower, upper);
                isCutOff |= Math.Max(lower - relaxation.Point[column], relaxation.Point[column] - upper) > DualSimplex.PrimalTolerance;
            }
        }

        steps.Take(program.Columns);
        return isCutOff;
    }
}
