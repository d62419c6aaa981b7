using TrainEmpire.Model;

namespace TrainEmpire.Solving.Common.Geometry;

/// <summary>What a plan is judged by.</summary>
/// <param name="Values">What each wagon is worth.</param>
/// <param name="Required">The wagons that a plan must deliver to count at all.</param>
internal sealed record Goal(int[] Values, BitSet Required = default)
{
    /// <summary>The game's own goal: the highest score.</summary>
    public static Goal Of(Scenario scenario) => new([.. scenario.Stations.Select(station => station.Value)]);
}
