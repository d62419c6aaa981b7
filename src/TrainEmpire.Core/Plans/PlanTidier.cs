using TrainEmpire.Core.Model;

namespace TrainEmpire.Core.Plans;

/// <summary>Takes out of a plan what earns nothing. The search stops at the first plan that works, detours and all.</summary>
internal static class PlanTidier
{
    public static List<Move> Tidy(List<Move> plan)
    {
        while (UnloadRoundTrip(plan) || DropLastRun(plan) || DropLoop(plan))
        {
        }

        return plan;
    }

    /// <summary>A wagon that comes back to a station could have waited there.</summary>
    private static bool UnloadRoundTrip(List<Move> plan)
    {
        for (int first = 0; first < plan.Count; first++)
        {
            if (plan[first].Wagon is not { } wagon)
            {
                continue;
            }

            int last = plan.FindLastIndex(move => move.Wagon == wagon && move.To == plan[first].From);
            if (last > first)
            {
                for (int i = first; i <= last; i++)
                {
                    plan[i] = plan[i].Wagon == wagon ? plan[i] with { Wagon = null } : plan[i];
                }

                return true;
            }
        }

        return false;
    }

    /// <summary>A train's last move is needless if it is empty.</summary>
    private static bool DropLastRun(List<Move> plan)
    {
        for (int i = plan.Count - 1, trainsSeen = 0; i >= 0; trainsSeen |= 1 << plan[i--].Train)
        {
            if (plan[i].Wagon is null && (trainsSeen & (1 << plan[i].Train)) == 0)
            {
                plan.RemoveAt(i);
                return true;
            }
        }

        return false;
    }

    /// <summary>A train that runs empty back to where it was could have stayed.</summary>
    private static bool DropLoop(List<Move> plan)
    {
        for (int first = 0; first < plan.Count; first++)
        {
            var (train, from, _, _) = plan[first];
            for (int last = first; last < plan.Count && (plan[last].Train != train || plan[last].Wagon is null); last++)
            {
                if (plan[last].Train == train && plan[last].To == from)
                {
                    var others = plan.GetRange(first, last - first + 1).FindAll(move => move.Train != train);
                    plan.RemoveRange(first, last - first + 1);
                    plan.InsertRange(first, others);
                    return true;
                }
            }
        }

        return false;
    }
}
