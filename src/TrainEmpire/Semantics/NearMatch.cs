using TrainEmpire.Text;

namespace TrainEmpire.Semantics;

/// <summary>Finds the names that a mistyped one may stand for, by Damerau-Levenshtein distance and without regard to case.</summary>
internal static class NearMatch
{
    /// <summary>Longer names are not compared. Nobody types them, and comparing them is slow.</summary>
    public const int MaxNameLength = 100;

    /// <summary>The closest names, if they are close enough: one edit for every three letters, and at most three.</summary>
    public static string[] Closest(IEnumerable<string> names, string typed)
    {
        int allowed = Math.Min(3, (typed.Length + 1) / 3);
        string[] candidates = [.. names.Where(name => name.Length <= MaxNameLength && Math.Abs(name.Length - typed.Length) <= allowed)];
        return Enumerable.Range(0, allowed + 1)
            .Select(edits => Array.FindAll(candidates, name => AreWithin(edits, name.AsSpan(), typed.AsSpan())))
            .FirstOrDefault(near => near.Length > 0) ?? [];
    }

    /// <summary>
    /// The one name that a mistyped name must mean, or null. It is one letter away, no other name is, and it has the same digits.
    /// So "SouthGate" is not taken for "NorthGate", nor "Yard2" for "Yard1".
    /// </summary>
    public static string? OnlyReading(IEnumerable<string> names, string typed) =>
        Closest(names, typed) is { Length: 1 } closest
        && AreWithin(1, closest[0].AsSpan(), typed.AsSpan())
        && closest[0].Where(Unicode.IsNumeral).SequenceEqual(typed.Where(Unicode.IsNumeral))
            ? closest[0]
            : null;

    /// <summary>Whether that many letters added, dropped, changed or swapped are enough to turn one text into the other.</summary>
    private static bool AreWithin(int edits, ReadOnlySpan<char> a, ReadOnlySpan<char> b)
    {
        if (!a.IsEmpty && !b.IsEmpty && AreAlike(a[0], b[0]))
        {
            return AreWithin(edits, a.Slice(1), b.Slice(1));
        }

        if (a.IsEmpty || b.IsEmpty || edits == 0)
        {
            return Math.Max(a.Length, b.Length) <= edits;
        }

        bool areSwapped = a.Length > 1 && b.Length > 1 && AreAlike(a[0], b[1]) && AreAlike(a[1], b[0]);
        return AreWithin(edits - 1, a, b.Slice(1))
            || AreWithin(edits - 1, a.Slice(1), b)
            || AreWithin(edits - 1, a.Slice(1), b.Slice(1))
            || (areSwapped && AreWithin(edits - 1, a.Slice(2), b.Slice(2)));
    }

    private static bool AreAlike(char a, char b) => a == b || Unicode.ToUpper(a) == Unicode.ToUpper(b);
}
