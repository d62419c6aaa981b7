namespace TrainEmpire.Solving.Common.Options;

/// <summary>What can be switched off, to test the rest alone or to measure what it buys. No score depends on any of them.</summary>
[Flags]
internal enum Techniques
{
    None = 0,
    Search = 1 << 0,
    FlowDuals = 1 << 1,
    CapacityTables = 1 << 2,
    Patterns = 1 << 3,
    Annealing = 1 << 4,
    PlanAdaptation = 1 << 5,
    BranchAndCut = 1 << 6,
    EssentialArcs = 1 << 7,
    ReachCuts = 1 << 8,
    WalkCuts = 1 << 9,
    SmallNoGoods = 1 << 10,
    CutPool = 1 << 11,
    ReducedCostFixing = 1 << 12,
    StrongBranching = 1 << 13,
    GuidedAnnealing = 1 << 14,
    OrderLookAhead = 1 << 15,
    ShortPlans = 1 << 16,
    All = (1 << 17) - 1,
}
