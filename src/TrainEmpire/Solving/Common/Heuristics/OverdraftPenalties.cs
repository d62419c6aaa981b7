namespace TrainEmpire.Solving.Common.Heuristics;

/// <summary>
/// How many times more a unit of each train's fuel costs when it is overdrawn. The penalty of a train that stays overdrawn keeps rising,
/// which moves its work to other trains.
/// </summary>
internal sealed class OverdraftPenalties(int trains)
{
    private const int Least = 2;
    private const int First = 4;
    private const int Most = 30;

    private readonly int[] _penalties = [.. Enumerable.Repeat(First, trains)];

    public int this[int train] => _penalties[train];

    public void Adapt(int[] fuelLeft)
    {
        for (int train = 0; train < trains; train++)
        {
            _penalties[train] = fuelLeft[train] < 0 ? Math.Min(Most, _penalties[train] + 1) : Math.Max(Least, _penalties[train] - 1);
        }
    }
}
