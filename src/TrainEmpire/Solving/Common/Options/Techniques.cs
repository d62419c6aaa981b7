namespace TrainEmpire.Solving.Common.Options;

/// <summary>What can be switched off, to test the rest alone or to measure what it buys. No score depends on any of them.</summary>
[Flags]
internal enum Techniques
{
    None = 0,
    Search = 1 << 0,
    FlowDuals = 1 << 1,
    CapacityTables = 1 << 2,
    OneTrainBound = 1 << 3,
    Patterns = 1 << 4,
    Annealing = 1 << 5,
    PlanAdaptation = 1 << 6,
    BranchAndCut = 1 << 7,
    EssentialArcs = 1 << 8,
    ReachCuts = 1 << 9,
    WalkCuts = 1 << 10,
    SmallNoGoods = 1 << 11,
    CutPool = 1 << 12,
    ReducedCostFixing = 1 << 13,
    StrongBranching = 1 << 14,
    GuidedAnnealing = 1 << 15,
    OrderLookAhead = 1 << 16,
    ShortPlans = 1 << 17,
    All = (1 << 18) - 1,
}
