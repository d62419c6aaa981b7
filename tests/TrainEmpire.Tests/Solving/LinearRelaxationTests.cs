using CsCheck;
using TrainEmpire.Solving.BranchAndCut.Linear;
using TrainEmpire.Solving.Common.Determinism;

namespace TrainEmpire.Tests.Solving;

public class LinearRelaxationTests
{
    private const long AnyTarget = -1_000_000;

    private static readonly StepCounter Steps = new();

    [Fact]
    public void A_small_program_has_its_optimum_between_whole_points()
    {
        var relaxation = Relax(Program([30, 20], upper: 10, ([2, 2], 0, 9), ([3, 1], 0, 11)));

        Assert.Equal(SimplexStatus.Optimal, Solve(relaxation));
        Assert.Equal([3.25, 1.25], relaxation.Point.Select(value => Math.Round(value, 6)));
        Assert.Equal(122, relaxation.Bound);
    }

    /// <summary>The textbook's example of a simplex that cycles, scaled to integers. Its optimum is 1/20 in its own units.</summary>
    [Fact]
    public void Beales_degenerate_program_does_not_cycle()
    {
        var relaxation = Relax(Program([75, -15_000, 2, -600], upper: 1, ([25, -6000, -4, 900], long.MinValue, 0), ([50, -9000, -2, 300], long.MinValue, 0)));

        Assert.Equal(SimplexStatus.Optimal, Solve(relaxation));
        Assert.Equal(5, relaxation.Bound);
    }

    /// <summary>Every vertex is degenerate, every one is optimal, and one row follows from the others.</summary>
    [Fact]
    public void An_assignment_with_equal_values_is_solved()
    {
        const int Size = 20;
        int[] cells = [.. Enumerable.Range(0, Size * Size)];
        var lines = Enumerable.Range(0, 2 * Size).Select(line => (cells.Select(cell => cell / Size == line || Size + (cell % Size) == line ? 1 : 0).ToArray(), 1L, 1L));
        var relaxation = Relax(Program([.. cells.Select(_ => 7)], upper: 1, [.. lines]));

        Assert.Equal(SimplexStatus.Optimal, Solve(relaxation));
        Assert.Equal(7 * Size, relaxation.Bound);
    }

    [Fact]
    public void Rows_that_clash_only_together_are_proven_infeasible()
    {
        var relaxation = Relax(Program([1, 1, 1], upper: 5, ([1, 1, 0], 0, 1), ([0, 1, 1], 0, 1), ([1, 0, 1], 0, 1), ([1, 1, 1], 2, 15)));

        Assert.Equal(SimplexStatus.Infeasible, Solve(relaxation));
        Assert.Equal(LinearRelaxation.Infeasible, relaxation.Bound);
    }

    [Fact]
    public void It_stops_at_a_bound_below_the_target()
    {
        var relaxation = Relax(Program([30, 20], upper: 10, ([2, 2], 0, 9), ([3, 1], 0, 11)));

        Assert.Equal(SimplexStatus.CutOff, relaxation.Solve(target: 400));
        Assert.InRange(relaxation.Bound, 122, 399);
    }

    /// <summary>A point that keeps every row and meets a true bound is optimal, so no other solver is needed to tell.</summary>
    [Fact]
    public void Each_warm_start_ends_at_a_feasible_point_that_meets_the_bound_or_proves_that_there_is_none() => Gen.Int.Uniform.Holds(1000, seed =>
    {
        var random = new Random(seed);
        var program = Draw(random);
        var relaxation = Relax(program with { Rows = program.Rows[..2] });
        for (int rows = 3; rows <= program.Rows.Length; rows++)
        {
            relaxation.Add(program.Rows[rows - 1]);
            int column = random.Next(program.Columns), value = random.Next(3);
            relaxation.SetBounds(column, value, value + random.Next(2));
            var status = Solve(relaxation);

            var kept = program with { Rows = program.Rows[..rows] };
            Assert.All(WholePoints(kept, relaxation.Lower, relaxation.Upper), point => Assert.True(ValueOf(program, point) <= relaxation.Bound));
            Assert.Equal(status == SimplexStatus.Optimal, relaxation.Bound != LinearRelaxation.Infeasible);
            if (status == SimplexStatus.Optimal)
            {
                Assert.All(kept.Rows, row => Assert.True(row.Violation(relaxation.Point) < 1e-6));
                Assert.InRange(ValueOf(program, relaxation.Point), relaxation.Bound - 0.01, relaxation.Bound + 1);
            }
        }
    });

    [Fact]
    public void Any_multipliers_give_a_true_bound_and_true_fixings() => Gen.Int.Uniform.Holds(1000, seed =>
    {
        var random = new Random(seed);
        var program = Draw(random);
        var matrix = new Matrix(program.Columns);
        Array.ForEach(program.Rows, matrix.Add);
        var safe = new SafeBound(program, matrix, new int[program.Columns], program.Upper, Steps);
        double[] wild = [0, 0, 0, 0, 1, -1, 7, 1e-12, 1e12, 1e300, double.NaN];
        double[] multipliers = [.. program.Rows.Select(_ => wild[random.Next(wild.Length)] * random.NextDouble())];

        foreach (double[] point in WholePoints(program, new int[program.Columns], program.Upper))
        {
            long value = (long)ValueOf(program, point);
            Assert.False(safe.ShowsInfeasible(multipliers, 1));
            Assert.True(safe.Of(multipliers, 1) >= value);
            Assert.All(point.Index(), each => Assert.InRange(each.Item, safe.RangeToReach(value, each.Index).Lower, safe.RangeToReach(value, each.Index).Upper));
        }
    });

    private static IntegerProgram Program(int[] objective, int upper, params (int[] Coefficients, long Lower, long Upper)[] rows)
    {
        int[] uppers = [.. objective.Select(_ => upper)];
        var sum = new LinearSum(uppers);
        return new IntegerProgram(objective, uppers, [.. rows.Select(row =>
        {
            row.Coefficients.Index().ToList().ForEach(term => sum.Add(term.Index, term.Item));
            return sum.Between(row.Lower, row.Upper);
        })]);
    }

    /// <summary>Small coefficients make ties and dependent rows common.</summary>
    private static IntegerProgram Draw(Random random)
    {
        return Program(Vector(9), upper: 3, [.. Enumerable.Range(0, 5).Select(_ => (Vector(2), -4L * random.Next(3), 3L * random.Next(3)))]);

        int[] Vector(int most) => [.. Enumerable.Range(0, 4).Select(_ => random.Next(-most, most + 1))];
    }

    private static IEnumerable<double[]> WholePoints(IntegerProgram program, int[] lower, int[] upper) =>
        lower.Zip(upper)
            .Aggregate(
                (IEnumerable<double[]>)[[]],
                (points, range) => points.SelectMany(point => Enumerable.Range(range.First, 1 + range.Second - range.First).Select(value => (double[])[.. point, value])))
            .Where(point => program.Rows.All(row => row.Violation(point) <= 0));

    private static double ValueOf(IntegerProgram program, double[] point) =>
        point.Zip(program.Objective).Sum(term => term.First * term.Second);

    private static LinearRelaxation Relax(IntegerProgram program) => new(program, new double[program.Columns], Steps);

    private static SimplexStatus Solve(LinearRelaxation relaxation) =>
        Enumerable.InfiniteSequence(0, 1).Select(_ => relaxation.Solve(AnyTarget)).First(status => status != SimplexStatus.Unfinished);
}
