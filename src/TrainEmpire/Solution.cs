using TrainEmpire.Solving;

namespace TrainEmpire;

/// <summary>What the solver found: the best plan, the score that it reaches, and a score that no plan can beat.</summary>
public sealed record Solution
{
    internal Solution(int score, int bound, ValueList<Move> plan, long steps, Statistics statistics = default) =>
        (Score, Bound, Plan, Steps, Statistics) = (score, bound, plan, steps, statistics);

    /// <summary>A result that was saved earlier, and so took no steps.</summary>
    internal Solution(int score, int bound, ValueList<Move> plan) => (Score, Bound, Plan) = (score, bound, plan);

    /// <summary>The score at the end of <see cref="Plan"/>, with what the position had earned already.</summary>
    public int Score { get; }

    /// <summary>A score that no plan exceeds.</summary>
    public int Bound { get; }

    /// <summary>Whether <see cref="Score"/> is known to be the highest. It is false only if the search limit was reached.</summary>
    public bool IsProven => Score == Bound;

    /// <summary>The moves that reach <see cref="Score"/>, in order. It is empty if no move was found that adds to the score.</summary>
    public IReadOnlyList<Move> Plan { get; }

    /// <summary>The steps of both engines together.</summary>
    internal long Steps { get; }

    internal Statistics Statistics { get; }

    /// <summary>The score, the bound if that is higher, and the length of the plan.</summary>
    public override string ToString() =>
        FormattableString.Invariant($"Score {Score}{(IsProven ? "" : $" of at most {Bound}")} in {Plan.Count} {(Plan.Count == 1 ? "move" : "moves")}");
}
