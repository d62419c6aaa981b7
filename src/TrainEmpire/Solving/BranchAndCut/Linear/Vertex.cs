namespace TrainEmpire.Solving.BranchAndCut.Linear;

/// <summary>Where the dual simplex stands: a basis with its primal and dual values. It is all that a pivot changes.</summary>
internal sealed class Vertex(int columns, int mostRows)
{
    /// <summary>For each row, its basic variable.</summary>
    public int[] Basic { get; } = new int[mostRows];

    /// <summary>For each row, the value of its basic variable.</summary>
    public double[] Value { get; } = new double[mostRows];

    /// <summary>For each basic variable, the squared length of its row of the inverse.</summary>
    public double[] Weight { get; } = new double[columns + mostRows];

    /// <summary>For each variable, the direction in which it can move: 1 from its lower bound, −1 from its upper, 0 if basic or fixed.</summary>
    public double[] Direction { get; } = new double[columns + mostRows];

    public double[] ReducedCost { get; } = new double[columns + mostRows];

    /// <summary>The cost of the basic solution. No feasible point costs less.</summary>
    public double Cost { get; set; }

    public void CopyFrom(Vertex other, int rows)
    {
        Array.Copy(other.Basic, Basic, rows);
        Array.Copy(other.Value, Value, rows);
        Array.Copy(other.Weight, Weight, columns + rows);
        Array.Copy(other.Direction, Direction, columns + rows);
        Array.Copy(other.ReducedCost, ReducedCost, columns + rows);
        Cost = other.Cost;
    }
}
