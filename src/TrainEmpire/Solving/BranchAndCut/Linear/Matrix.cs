namespace TrainEmpire.Solving.BranchAndCut.Linear;

/// <summary>
/// The rows in force, scaled and in doubles, by row and by column. Each row has a logical variable, numbered after the
/// columns, that equals its scaled sum. So the equations are s − Ax = 0, and the logicals alone are a basis.
/// </summary>
internal sealed class Matrix
{
    private readonly List<Constraint> _constraints = [];
    private readonly List<SparseVector> _rows = [];
    private readonly SparseVector[] _columns = [];

    public Matrix(int columns)
    {
        Columns = columns;
        SparseVector.Reset(ref _columns, columns);
    }

    public int Columns { get; }

    public int Rows => _constraints.Count;

    public int Variables => Columns + Rows;

    public Constraint this[int row] => _constraints[row];

    public SparseVector Column(int column) => _columns[column];

    public void Add(Constraint constraint)
    {
        if (_rows.Count == Rows)
        {
            _rows.Add(new SparseVector());
        }

        var row = _rows[Rows];
        row.Count = 0;
        foreach (var (column, coefficient) in constraint.Terms)
        {
            double value = -coefficient * constraint.Scale;
            row.Add(column, value);
            _columns[column].Add(Rows, value);
        }

        _constraints.Add(constraint);
    }

    /// <summary>Keeps only so many rows.</summary>
    public void Truncate(int rows)
    {
        for (int row = rows; row < Rows; row++)
        {
            foreach (var entry in _rows[row].Entries)
            {
                _columns[entry.Index].Count--;
            }
        }

        _constraints.RemoveRange(rows, Rows - rows);
    }

    /// <summary>Adds a multiple of a variable's column to a dense vector.</summary>
    /// <returns>The work done.</returns>
    public int AddColumnTo(double[] vector, int variable, double factor)
    {
        if (variable >= Columns)
        {
            vector[variable - Columns] += factor;
            return 1;
        }

        _columns[variable].AddTo(vector, factor);
        return 10 + _columns[variable].Count;
    }

    /// <summary>Combines the rows with some multipliers, which gives a coefficient for each variable.</summary>
    /// <returns>The work done.</returns>
    public int Combine(WorkVector multipliers, double[] combination)
    {
        Array.Clear(combination, 0, Columns);
        Array.Copy(multipliers.Values, 0, combination, Columns, Rows);
        int work = Rows;
        multipliers.FindNonzeros(Rows);
        foreach (int row in multipliers.Nonzeros)
        {
            var entries = _rows[row];
            entries.AddTo(combination, multipliers.Values[row]);
            work += 10 + entries.Count;
        }

        return work;
    }
}
