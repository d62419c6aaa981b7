using TrainEmpire.Core.Model;

namespace TrainEmpire.Core.Solving;

/// <summary>The best plan found, what it scores, and a score that no plan can beat.</summary>
internal sealed record Solution(int Best, int Bound, ValueList<Move> Plan, long Steps)
{
    public bool IsProven => Best == Bound;
}
