using TrainEmpire.Solving.BranchAndCut.Linear;
using TrainEmpire.Solving.Common.Determinism;

namespace TrainEmpire.Tests.Solving;

public class DualSimplexTests
{
    /// <summary>Rounding errors that large are next to never met, so the test makes the matrix's rows and columns disagree.</summary>
    [Theory]
    [InlineData(1.0, false)]
    [InlineData(1.5, true)]
    public void A_pivot_that_differs_by_row_and_by_column_is_refused(double distortion, bool isStuck)
    {
        // Minimize x + y, where x is at least 2 and y at least 1.
        var matrix = new Matrix(columns: 2);
        matrix.Add(new Constraint([new Term(0, 1)], 2, 9, [9, 9]));
        matrix.Add(new Constraint([new Term(1, 1)], 1, 9, [9, 9]));
        matrix.Column(1).Entries[0].Value *= distortion;
        var simplex = new DualSimplex(matrix, cost: [1, 1, 0, 0], lower: [0, 0, 2, 1], upper: [9, 9, 9, 9], mostRows: 2, new StepCounter());
        (simplex.Vertex.Basic[0], simplex.Vertex.Basic[1]) = (2, 3);
        simplex.Vertex.Weight.AsSpan().Fill(1);
        simplex.Refactorize();

        var status = simplex.Solve(cutoff: double.MaxValue, pivots: 10);

        Assert.Equal(isStuck ? (SimplexStatus.Stuck, 2) : (SimplexStatus.Optimal, 3), (status, simplex.Vertex.Cost));
    }
}
