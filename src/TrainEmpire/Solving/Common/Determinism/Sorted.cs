namespace TrainEmpire.Solving.Common.Determinism;

internal static class Sorted
{
    /// <summary>The numbers below a small count, in a stable order, so that every runtime breaks ties alike.</summary>
    public static int[] Range(int count, Func<int, int, bool> comesBefore)
    {
        int[] order = new int[count];
        for (int item = 0; item < count; item++)
        {
            int place = item;
            for (; place > 0 && comesBefore(item, order[place - 1]); place--)
            {
                order[place] = order[place - 1];
            }

            order[place] = item;
        }

        return order;
    }
}
