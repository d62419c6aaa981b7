namespace TrainEmpire.Solving.BranchAndCut.Linear;

/// <summary>Maximize the objective, with each column between 0 and its upper bound and every row kept.</summary>
internal sealed record IntegerProgram(int[] Objective, int[] Upper, Constraint[] Rows)
{
    public int Columns => Objective.Length;
}
