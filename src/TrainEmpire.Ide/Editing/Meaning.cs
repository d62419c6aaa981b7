using TrainEmpire.Semantics;

namespace TrainEmpire.Ide.Editing;

/// <summary>Guards edits that nobody reviews: the edited text is read again, and its scenarios are compared with the old ones.</summary>
internal static class Meaning
{
    /// <summary>Whether each scenario that had no error is still there, the same and in the same order.</summary>
    public static bool IsKept(TrainsFile before, TrainsFile after)
    {
        var missing = new Queue<Scenario>(before.Scenarios.Select(entry => entry.Scenario).OfType<Scenario>());
        foreach (var entry in after.Scenarios)
        {
            if (missing.TryPeek(out var next) && next == entry.Scenario)
            {
                missing.Dequeue();
            }
        }

        return missing.Count == 0;
    }
}
