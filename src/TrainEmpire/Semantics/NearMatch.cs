using TrainEmpire.Text;

namespace TrainEmpire.Semantics;

/// <summary>Finds the names that a mistyped one may stand for.</summary>
internal static class NearMatch
{
    // Nobody types a longer name.
    public const int LongestName = 100;

    /// <summary>The nearest names, if they are near: a typo for every three letters, and never the whole name.</summary>
    public static string[] Closest(IEnumerable<string> names, string typed)
    {
        int allowed = Math.Min(3, (typed.Length + 1) / 3);
        string[] candidates = [.. names.Where(name => name.Length <= LongestName && Math.Abs(name.Length - typed.Length) <= allowed)];
        return Enumerable.Range(0, allowed + 1)
            .Select(typos => Array.FindAll(candidates, name => AreWithin(typos, name.AsSpan(), typed.AsSpan())))
            .FirstOrDefault(near => near.Length > 0) ?? [];
    }

    /// <summary>Whether that many letters added, dropped, changed or swapped are enough to turn one text into the other.</summary>
    private static bool AreWithin(int typos, ReadOnlySpan<char> a, ReadOnlySpan<char> b)
    {
        if (!a.IsEmpty && !b.IsEmpty && AreAlike(a[0], b[0]))
        {
            return AreWithin(typos, a.Slice(1), b.Slice(1));
        }

        if (a.IsEmpty || b.IsEmpty || typos == 0)
        {
            return Math.Max(a.Length, b.Length) <= typos;
        }

        bool areSwapped = a.Length > 1 && b.Length > 1 && AreAlike(a[0], b[1]) && AreAlike(a[1], b[0]);
        return AreWithin(typos - 1, a, b.Slice(1))
            || AreWithin(typos - 1, a.Slice(1), b)
            || AreWithin(typos - 1, a.Slice(1), b.Slice(1))
            || (areSwapped && AreWithin(typos - 1, a.Slice(2), b.Slice(2)));
    }

    private static bool AreAlike(char a, char b) => a == b || Unicode.ToUpper(a) == Unicode.ToUpper(b);
}
