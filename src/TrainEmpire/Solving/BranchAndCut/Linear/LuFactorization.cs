using TrainEmpire.Solving.Common.Determinism;

namespace TrainEmpire.Solving.BranchAndCut.Linear;

/// <summary>
/// Sparse Gaussian elimination, which splits a basis into triangular factors. Pivots that cause no fill-in come first,
/// and the rest are chosen by Markowitz's rule among those that are large enough (Suhl and Suhl 1990).
/// </summary>
internal sealed class LuFactorization(StepCounter steps)
{
    private const double SmallestPivot = 1e-9;
    private const double Threshold = 0.1;
    private const int Done = -1;

    private readonly Stack<int> _singletonColumns = new();
    private readonly Stack<int> _singletonRows = new();
    private readonly List<int> _open = [];
    private readonly List<(int Column, int Row, double Value)> _pivots = [];

    // A column's entries in the rows that are done stand before its split, and end up in the upper factor.
    private SparseVector[] _columns = [];
    private int[] _split = [];
    private SparseVector[] _columnsOfRow = [];
    private int[] _rowCount = [];
    private double[] _multipliers = [];
    private int[] _seenAt = [];
    private int _visit;
    private int _work;

    /// <summary>Factorizes a basis. A column that depends on the others is left out, and a logical takes its place.</summary>
    /// <param name="basic">The basic variables. Each ends up at the row that it was pivoted on.</param>
    public void Factorize(Matrix matrix, Span<int> basic, EtaFile lower, EtaFile upper)
    {
        int[] variables = Load(matrix, basic);
        lower.Truncate(0);
        while (ChoosePivot() is var (column, row))
        {
            Eliminate(column, row, lower);
            steps.TakeOperations(_work);
            _work = 0;
        }

        for (int row = 0; row < basic.Length; row++)
        {
            basic[row] = matrix.Columns + row;
        }

        upper.Truncate(0);
        for (int i = _pivots.Count - 1; i >= 0; i--)
        {
            var (column, row, value) = _pivots[i];
            basic[row] = variables[column];
            foreach (var entry in _columns[column].Entries)
            {
                upper.Add(entry.Index, entry.Value);
            }

            upper.Close(row, 1 / value);
        }
    }

    /// <returns>The basic variables that are not logicals. A logical is a pivot as it stands.</returns>
    private int[] Load(Matrix matrix, Span<int> basic)
    {
        int rows = basic.Length;
        if (_split.Length < rows)
        {
            (_split, _rowCount, _multipliers, _seenAt) = (new int[2 * rows], new int[2 * rows], new double[2 * rows], new int[2 * rows]);
        }

        Array.Clear(_rowCount, 0, rows);
        Array.Clear(_seenAt, 0, rows);
        _visit = 0;
        _open.Clear();
        _pivots.Clear();
        foreach (int variable in basic)
        {
            if (variable < matrix.Columns)
            {
                _open.Add(variable);
            }
            else
            {
                _rowCount[variable - matrix.Columns] = Done;
            }
        }

        int[] variables = [.. _open];
        SparseVector.Reset(ref _columns, variables.Length);
        SparseVector.Reset(ref _columnsOfRow, rows);
        for (int column = 0; column < variables.Length; column++)
        {
            _open[column] = column;
            LoadColumn(column, matrix.Column(variables[column]).Entries);
        }

        for (int row = 0; row < rows; row++)
        {
            NoteRow(row);
        }

        return variables;
    }

    private void LoadColumn(int column, Span<Entry> entries)
    {
        var copy = _columns[column];
        foreach (var entry in entries)
        {
            if (_rowCount[entry.Index] == Done)
            {
                copy.Add(entry.Index, entry.Value);
            }
        }

        _split[column] = copy.Count;
        foreach (var entry in entries)
        {
            if (_rowCount[entry.Index] != Done)
            {
                Fill(column, entry.Index, entry.Value);
            }
        }

        _work += 20 + (6 * entries.Length);
        NoteColumn(column);
    }

    private (int Column, int Row)? ChoosePivot()
    {
        while (_singletonColumns.Count > 0)
        {
            int column = _singletonColumns.Pop();
            if (_split[column] != Done && BestRowOf(column) is int row and >= 0)
            {
                return (column, row);
            }
        }

        while (_singletonRows.Count > 0)
        {
            int row = _singletonRows.Pop();
            foreach (var (column, _) in _rowCount[row] == 1 ? _columnsOfRow[row].Entries : default)
            {
                if (_split[column] != Done && BestRowOf(column) == row)
                {
                    return (column, row);
                }
            }
        }

        return ChooseByMarkowitz();
    }

    private (int Column, int Row)? ChooseByMarkowitz()
    {
        (int, int)? best = null;
        int leastFill = int.MaxValue, shortest = int.MaxValue, kept = 0;
        for (int i = 0; i < _open.Count; i++)
        {
            int column = _open[i];
            if (_split[column] == Done)
            {
                continue;
            }

            _open[kept++] = column;
            int count = _columns[column].Count - _split[column];
            if (count <= shortest && count - 1 < leastFill && BestRowOf(column) is int row and >= 0)
            {
                int fill = (count - 1) * (_rowCount[row] - 1);
                (best, leastFill, shortest) = fill < leastFill ? ((column, row), fill, count) : (best, leastFill, count);
            }
        }

        _work += 3 * _open.Count;
        _open.RemoveRange(kept, _open.Count - kept);
        return best;
    }

    /// <summary>The shortest row among those in which the column is large enough for a stable pivot, or −1.</summary>
    private int BestRowOf(int column)
    {
        var entries = OpenPartOf(column);
        double largest = 0;
        foreach (var entry in entries)
        {
            largest = Math.Abs(entry.Value) > largest ? Math.Abs(entry.Value) : largest;
        }

        int best = -1;
        foreach (var (row, value) in largest > SmallestPivot ? entries : default)
        {
            best = Math.Abs(value) >= Threshold * largest && (best < 0 || _rowCount[row] < _rowCount[best]) ? row : best;
        }

        _work += 10 + (4 * entries.Length);
        return best;
    }

    private void Eliminate(int column, int row, EtaFile lower)
    {
        double pivot = Retire(column, row);
        var below = OpenPartOf(column);
        foreach (ref var entry in below)
        {
            _multipliers[entry.Index] = entry.Value /= pivot;
            lower.Add(entry.Index, entry.Value);
            _rowCount[entry.Index]--;
        }

        lower.Close(row, 1);
        (_columns[column].Count, _split[column], _rowCount[row]) = (_split[column] - 1, Done, Done);
        _pivots.Add((column, row, pivot));
        foreach (var (other, _) in _columnsOfRow[row].Entries)
        {
            if (_split[other] != Done)
            {
                Subtract(other, Retire(other, row), below);
                NoteColumn(other);
            }
        }

        foreach (var entry in below)
        {
            _multipliers[entry.Index] = 0;
            NoteRow(entry.Index);
        }
    }

    /// <summary>Moves a column's entry in a row to before the split, and gives its value.</summary>
    private double Retire(int column, int row)
    {
        var entries = OpenPartOf(column);
        int at = 0;
        while (entries[at].Index != row)
        {
            at++;
        }

        (entries[0], entries[at]) = (entries[at], entries[0]);
        _split[column]++;
        _work += 20 + at;
        return entries[0].Value;
    }

    private void Subtract(int column, double factor, Span<Entry> below)
    {
        if (below.IsEmpty || Math.Abs(factor) <= EtaFile.Negligible)
        {
            return;
        }

        _visit++;
        foreach (ref var entry in OpenPartOf(column))
        {
            entry.Value -= factor * _multipliers[entry.Index];
            _seenAt[entry.Index] = _visit;
        }

        foreach (var entry in below)
        {
            if (_seenAt[entry.Index] != _visit)
            {
                Fill(column, entry.Index, -factor * entry.Value);
            }
        }

        _work += 2 * (OpenPartOf(column).Length + below.Length);
    }

    private void Fill(int column, int row, double value)
    {
        _columns[column].Add(row, value);
        _columnsOfRow[row].Add(column, 1);
        _rowCount[row]++;
    }

    private Span<Entry> OpenPartOf(int column) => _columns[column].Slice(_split[column], _columns[column].Count);

    private void NoteColumn(int column)
    {
        if (_columns[column].Count - _split[column] == 1)
        {
            _singletonColumns.Push(column);
        }
    }

    private void NoteRow(int row)
    {
        if (_rowCount[row] == 1)
        {
            _singletonRows.Push(row);
        }
    }
}
