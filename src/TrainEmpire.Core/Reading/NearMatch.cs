namespace TrainEmpire.Core.Reading;

/// <summary>Finds the names that a mistyped one may stand for.</summary>
internal static class NearMatch
{
    // The comparison takes the square of the length, and nobody types a longer name.
    private const int LongestName = 100;

    /// <summary>The nearest names, if they are near: a slip for every three letters, and never the whole name.</summary>
    public static string[] Among(IEnumerable<string> names, string typed)
    {
        int allowed = Math.Min(3, (typed.Length + 1) / 3);
        return
        [
            .. names
                .Where(name => name.Length <= LongestName && Math.Abs(name.Length - typed.Length) <= allowed)
                .GroupBy(name => Slips(name.ToUpperInvariant(), typed.ToUpperInvariant()))
                .Where(equallyNear => equallyNear.Key <= allowed)
                .OrderBy(equallyNear => equallyNear.Key)
                .Take(1)
                .SelectMany(nearest => nearest),
        ];
    }

    /// <summary>The fewest letters added, dropped, changed or swapped that turn one text into the other.</summary>
    private static int Slips(string a, string b)
    {
        int[,] slips = new int[a.Length + 1, b.Length + 1];
        for (int i = 0; i <= a.Length; i++)
        {
            for (int j = 0; j <= b.Length; j++)
            {
                slips[i, j] = i == 0 || j == 0
                    ? i + j
                    : Math.Min(slips[i - 1, j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1), 1 + Math.Min(slips[i - 1, j], slips[i, j - 1]));
                if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
                {
                    slips[i, j] = Math.Min(slips[i, j], slips[i - 2, j - 2] + 1);
                }
            }
        }

        return slips[a.Length, b.Length];
    }
}
