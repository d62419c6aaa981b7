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
    Annealing = 1 << 4,
    PlanAdaptation = 1 << 5,

    BranchAndCut = 1 << 6,
    EssentialArcs = 1 << 7,
    ReachCuts = 1 << 8,
    SmallNoGoods = 1 << 9,
    NoGoodPool = 1 << 10,
    ReducedCostFixing = 1 << 11,
    StrongBranching = 1 << 12,
    GuidedAnnealing = 1 << 13,
    OrderLookAhead = 1 << 14,

    All = (1 << 15) - 1,
}
