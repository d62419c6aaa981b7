using System.Diagnostics;
using TrainEmpire.Model;
using TrainEmpire.Solving.Common.Geometry;

namespace TrainEmpire.Solving.Common;

/// <summary>What the engines share: the best plan that either has found, and the lowest bound that either has proven.</summary>
internal sealed class Incumbent(Network network, int bound)
{
    public Haul[] Plan { get; private set; } = [];

    public int Value { get; private set; }

    public int Bound { get; private set; } = bound;

    public bool IsProven => Value == Bound;

    /// <param name="plan">A plan that delivers every wagon that it moves.</param>
    public void Offer(Haul[] plan)
    {
        int value = network.ValueOf(BitSet.Of(plan.Select(haul => (int)haul.Wagon)));
        Debug.Assert(value <= Bound, "A plan beats a proven bound.");
        (Plan, Value) = value > Value ? (plan, value) : (Plan, Value);
    }

    /// <summary>Notes that no plan that beats the best one is worth more than this.</summary>
    public void Limit(long bound) => Bound = (int)Math.Max(Value, Math.Min(Bound, bound));
}
