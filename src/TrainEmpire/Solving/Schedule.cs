namespace TrainEmpire.Solving;

/// <summary>Decides whether a round's second worker is the search or a second branch-and-cut worker.</summary>
internal sealed class Schedule(double leastSearchPerCut)
{
    private const int Patience = 2;

    private Account _search;
    private Account _branchAndCut;

    /// <summary>
    /// The search is due when it has been without progress for at most half as long as branch and cut. It also has a minimum share.
    /// </summary>
    public bool IsSearchDue => _search.Idle * Patience <= _branchAndCut.Idle || _search.Taken <= leastSearchPerCut * _branchAndCut.Taken;

    /// <param name="hasProgressed">Whether the engine has raised the best score or lowered the bound.</param>
    public void Record(Engine engine, long steps, bool hasProgressed)
    {
        ref var account = ref engine == Engine.Search ? ref _search : ref _branchAndCut;
        account = new Account(account.Taken + steps, hasProgressed ? 0 : account.Idle + steps);
    }

    /// <param name="Taken">An engine's steps in all rounds.</param>
    /// <param name="Idle">Its steps since it last made progress.</param>
    private readonly record struct Account(long Taken, long Idle);
}
