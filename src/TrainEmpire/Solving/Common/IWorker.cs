using TrainEmpire.Solving.Common.Determinism;

namespace TrainEmpire.Solving.Common;

/// <summary>What runs on one thread during a round. Workers write to nothing that they share, so their timing changes no result.</summary>
internal interface IWorker
{
    StepCounter Steps { get; }

    /// <summary>The worker's own copy of the best plan and the bound.</summary>
    Incumbent Best { get; }

    /// <summary>Goes on from where it paused, until its count of steps has passed a mark or it has nothing left to do.</summary>
    void RunUntil(long steps);
}
