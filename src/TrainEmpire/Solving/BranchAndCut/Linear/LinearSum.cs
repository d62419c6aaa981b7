namespace TrainEmpire.Solving.BranchAndCut.Linear;

/// <summary>Collects the terms of one constraint after another. A column may be added any number of times.</summary>
internal sealed class LinearSum(int[] columnUpper)
{
    private readonly int[] _coefficients = new int[columnUpper.Length];
    private readonly List<int> _columns = [];
    private readonly List<Term> _terms = [];

    public void Add(int column, int coefficient)
    {
        if (_coefficients[column] == 0 && coefficient != 0)
        {
            _columns.Add(column);
        }

        _coefficients[column] += coefficient;
    }

    public Constraint AtLeast(long lower) => Between(lower, long.MaxValue);

    public Constraint AtMost(long upper) => Between(long.MinValue, upper);

    public Constraint Between(long lower, long upper)
    {
        _terms.Clear();
        _columns.Sort();
        foreach (int column in _columns)
        {
            if (_coefficients[column] != 0)
            {
                _terms.Add(new Term(column, _coefficients[column]));
                _coefficients[column] = 0;
            }
        }

        _columns.Clear();
        return new Constraint([.. _terms], lower, upper, columnUpper);
    }
}
