using System.Diagnostics;
using TrainEmpire.Model;
using TrainEmpire.Solving.Common.Determinism;
using TrainEmpire.Solving.Common.Geometry;

namespace TrainEmpire.Solving.Common;

/// <summary>The best plan found, and the lowest bound proven. The plan's fuel has been checked exactly.</summary>
internal sealed class Incumbent
{
    private readonly Network _network;

    /// <param name="plan">The plan to begin with. It delivers the required wagons.</param>
    public Incumbent(Network network, Haul[] plan)
    {
        (_network, Plan, Bound) = (network, plan, network.ValueOf(network.WagonsWorthMoving));
        Value = network.ValueOf(Haul.WagonsIn(plan));
    }

    public Haul[] Plan { get; private set; }

    public int Value { get; private set; }

    public int Bound { get; private set; }

    public bool IsProven => Value == Bound;

    /// <summary>Takes a plan if it is better than the best.</summary>
    /// <param name="plan">A plan that delivers every wagon that it moves, and whose fuel has been checked exactly.</param>
    public void Offer(Haul[] plan)
    {
        BitSet wagons = Haul.WagonsIn(plan);
        if (wagons.Contains(_network.Required) && _network.ValueOf(wagons) is var value && value > Value)
        {
            Debug.Assert(value <= Bound, "No plan beats a proven bound.");
            Debug.Assert(_network.OverdrawnTrain(plan, new StepCounter()) is null, "A plan is offered only after an exact check of its fuel.");
            (Plan, Value) = (plan, value);
        }
    }

    /// <summary>Takes another incumbent's plan and its bound, where they are better.</summary>
    /// <returns>Whether either was.</returns>
    public bool Absorb(Incumbent other)
    {
        var before = (Value, Bound);
        Offer(other.Plan);
        Debug.Assert(Value <= other.Bound, "No plan beats a bound that another worker has proven.");
        TightenBound(other.Bound);
        return (Value, Bound) != before;
    }

    public Incumbent Copy() => new(_network, Plan) { Bound = Bound };

    /// <summary>Notes that no plan that beats the best one is worth more than this.</summary>
    public void TightenBound(long bound) => Bound = (int)Math.Max(Value, Math.Min(Bound, bound));
}
