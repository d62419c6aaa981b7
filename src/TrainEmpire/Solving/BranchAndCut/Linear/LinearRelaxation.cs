using TrainEmpire.Solving.Common.Determinism;

namespace TrainEmpire.Solving.BranchAndCut.Linear;

/// <summary>
/// An integer program without its integrality, under bounds and cuts that change. Each solve starts from the basis that
/// the last one left, or from a saved one.
/// </summary>
internal sealed class LinearRelaxation
{
    public const int MostCuts = 1000;
    public const long Infeasible = long.MinValue;

    private const int PivotsPerCall = 200;

    private readonly IntegerProgram _program;
    private readonly StepCounter _steps;
    private readonly Matrix _matrix;
    private readonly DualSimplex _simplex;
    private readonly SafeBound _safeBound;

    // What the simplex sees. It minimizes, so its costs are the objective over −_unit.
    private readonly double[] _lower;
    private readonly double[] _upper;
    private readonly double _unit;
    private readonly double _perturbation;
    private bool _hasNewRows = true;
    private bool _hasNewBounds;
    private int _unfinishedCalls;

    /// <param name="tieBreakers">For each column, a cost of some hundreds at most that decides between solutions of equal objective.</param>
    public LinearRelaxation(IntegerProgram program, double[] tieBreakers, StepCounter steps)
    {
        (_program, _steps) = (program, steps);
        int mostRows = program.Rows.Length + MostCuts;
        _matrix = new Matrix(program.Columns);
        (Lower, Upper, Point) = (new int[program.Columns], [.. program.Upper], new double[program.Columns]);
        (_lower, _upper) = (new double[program.Columns + mostRows], new double[program.Columns + mostRows]);
        Array.Copy(Upper, _upper, Upper.Length);
        _unit = program.Objective.Aggregate(1.0, (most, value) => Math.Max(most, Math.Abs((double)value)));

        // Most columns cost nothing, and the ties would stall the simplex. Perturbing them costs the bound a little.
        _perturbation = Math.Max(5e-5 / _unit, 3e-9);
        var random = new SeededRandom();
        double[] cost = new double[_lower.Length];
        for (int column = 0; column < program.Columns; column++)
        {
            double noise = Math.Min(tieBreakers[column], 1) * random.Next(1024) / 2048;
            cost[column] = (_perturbation * (tieBreakers[column] + noise)) - (program.Objective[column] / _unit);
        }

        _simplex = new DualSimplex(_matrix, cost, _lower, _upper, mostRows, steps);
        _safeBound = new SafeBound(program, _matrix, Lower, Upper, steps);
        Array.ForEach(program.Rows, Add);
    }

    public int[] Lower { get; }

    public int[] Upper { get; }

    /// <summary>The columns' values after the last solve.</summary>
    public double[] Point { get; }

    /// <summary>The objective after the last solve, as far as doubles tell.</summary>
    public double Objective => -Vertex.Cost * _unit;

    /// <summary>What the last solve proved: no point has a higher objective. It may be <see cref="Infeasible"/>.</summary>
    public long Bound { get; private set; }

    public int Cuts => _matrix.Rows - _program.Rows.Length;

    private Vertex Vertex => _simplex.Vertex;

    public void SetBounds(int column, int lower, int upper)
    {
        (Lower[column], Upper[column], _lower[column], _upper[column]) = (lower, upper, lower, upper);
        _hasNewBounds = true;
    }

    public void Add(Constraint constraint)
    {
        int logical = _matrix.Variables;
        (Vertex.Basic[_matrix.Rows], Vertex.Weight[logical]) = (logical, 1);
        (_lower[logical], _upper[logical]) = (constraint.Lower * constraint.Scale, constraint.Upper * constraint.Scale);
        _matrix.Add(constraint);
        _steps.TakeOperations(20 + (8 * constraint.Terms.Length));
        _hasNewRows = true;
    }

    /// <summary>Solves, but stops as soon as it is proven that the objective cannot reach a target.</summary>
    /// <remarks>A call makes only so many pivots, so that other work can have its turn.</remarks>
    public SimplexStatus Solve(long target)
    {
        Prepare();
        var status = _simplex.Solve(CutoffFor(target), PivotsPerCall);
        if (Prove(status) >= target && status == SimplexStatus.CutOff)
        {
            Prove(status = _simplex.Solve(double.MaxValue, PivotsPerCall));
        }

        for (int column = 0; column < Point.Length; column++)
        {
            Point[column] = _simplex.NonbasicValue(column);
        }

        for (int row = 0; row < _matrix.Rows; row++)
        {
            if (Vertex.Basic[row] < Point.Length)
            {
                Point[Vertex.Basic[row]] = Vertex.Value[row];
            }
        }

        _steps.TakeOperations(3 * _matrix.Variables);

        // A simplex that takes this long is most likely cycling.
        _unfinishedCalls = status == SimplexStatus.Unfinished && Bound >= target ? _unfinishedCalls + 1 : 0;
        return _unfinishedCalls * PivotsPerCall > 1000 + (50 * _matrix.Rows) ? SimplexStatus.Stuck : status;
    }

    /// <inheritdoc cref="SafeBound.RangeToReach"/>
    public (int Lower, int Upper) RangeToReach(long target, int column) => _safeBound.RangeToReach(target, column);

    /// <summary>Estimates by a few pivots what the objective falls to under other bounds for a fractional column.</summary>
    public double Probe(int column, int lower, int upper, long target, int pivots)
    {
        _hasNewRows |= _simplex.IsStale;
        Prepare();
        return -Math.Min(_simplex.Probe(column, lower, upper, CutoffFor(target), pivots), CutoffFor(target)) * _unit;
    }

    /// <summary>The basis, without the cuts whose logicals are basic: they do not bind.</summary>
    public Basis SaveBasis()
    {
        float[] status = new float[_matrix.Variables];
        for (int variable = 0; variable < status.Length; variable++)
        {
            status[variable] = Vertex.Direction[variable] < 0 ? -1 : 0;
        }

        foreach (int variable in Vertex.Basic.AsSpan(0, _matrix.Rows))
        {
            status[variable] = (float)Math.Min(1e9, Math.Max(1e-9, Vertex.Weight[variable]));
        }

        List<Constraint> cuts = [];
        int firstCut = _matrix.Columns + _program.Rows.Length;
        for (int logical = firstCut; logical < status.Length; logical++)
        {
            if (status[logical] <= 0)
            {
                status[firstCut + cuts.Count] = status[logical];
                cuts.Add(_matrix[logical - _matrix.Columns]);
            }
        }

        _steps.TakeOperations(4 * status.Length);
        return new Basis([.. cuts], status);
    }

    public void DropSlackCuts() => Restore(SaveBasis());

    public void Restore(Basis basis)
    {
        _matrix.Truncate(_program.Rows.Length);
        Array.ForEach(basis.Cuts, Add);
        for (int variable = 0, row = 0; variable < _matrix.Variables; variable++)
        {
            (Vertex.Direction[variable], Vertex.Weight[variable]) = (basis.Status[variable], Math.Max(0.01, basis.Status[variable]));
            if (basis.Status[variable] > 0)
            {
                Vertex.Basic[row++] = variable;
            }
        }

        _steps.TakeOperations(4 * _matrix.Variables);
        (_hasNewRows, _unfinishedCalls) = (true, 0);
    }

    /// <summary>The simplex cost at which the objective falls below a target, with a margin for the perturbation of the costs.</summary>
    private double CutoffFor(long target) => (_perturbation * 1000) - (target / _unit);

    private void Prepare()
    {
        if (_hasNewRows)
        {
            _simplex.Refactorize();
        }
        else if (_hasNewBounds)
        {
            _simplex.FitToBounds();
        }

        (_hasNewRows, _hasNewBounds) = (false, false);
    }

    /// <summary>The logicals' reduced costs are the dual solution.</summary>
    private long Prove(SimplexStatus status) => Bound =
        status == SimplexStatus.Infeasible && _safeBound.ShowsInfeasible(_simplex.Ray.AsSpan(0, _matrix.Rows), 1)
            ? Infeasible
            : _safeBound.Of(Vertex.ReducedCost.AsSpan(_matrix.Columns, _matrix.Rows), -_unit);
}
