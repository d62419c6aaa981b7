namespace TrainEmpire.Solving.Common;

/// <summary>Whether there is a plan of some kind, as far as a limited effort could tell.</summary>
internal enum Feasibility
{
    Unknown,
    Feasible,
    Infeasible,
}
