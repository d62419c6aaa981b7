using static TrainEmpire.Text.Unicode;

namespace TrainEmpire.Text;

/// <summary>
/// Unicode normal form C, in which names are compared. The runtime's implementation is not used, because it needs
/// ICU and changes with ICU's version.
/// </summary>
internal static class NormalForm
{
    // No script needs a longer run of combining marks, and sorting one takes quadratic time.
    private const int MaxMarksInARow = 30;

    // Korean syllables are not in the table. Their code points are computed from a leading consonant, a vowel and an optional tail.
    private const int FirstSyllable = 0xAC00, FirstLead = 0x1100, FirstVowel = 0x1161, NoTail = 0x11A7, Leads = 19, Vowels = 21, Tails = 28;

    /// <summary>The normal form; or the text as it is, if that is not well-formed Unicode.</summary>
    public static string Of(string text)
    {
        if (text.All(character => character < '\u0300'))
        {
            return text;
        }

        var parts = new List<int>();
        int marks = 0;
        foreach (int point in CodePoints(text))
        {
            marks = IsMark(point) ? marks + 1 : 0;
            if (marks > MaxMarksInARow || point is (>= 0xD800 and <= 0xDFFF) or (>= 0xFDD0 and <= 0xFDEF) || (point & 0xFFFE) == 0xFFFE)
            {
                return text;
            }

            foreach (int part in Table.Parts.TryGetValue(point, out int[]? several) ? several : [point])
            {
                parts.Insert(RankOf(part) == 0 ? parts.Count : parts.FindLastIndex(other => RankOf(other) <= RankOf(part)) + 1, part);
            }
        }

        return TextOf(Composed(parts));
    }

    private static List<int> Composed(List<int> parts)
    {
        var composed = new List<int>();
        int starter = -1;
        foreach (int part in parts)
        {
            bool isInReach = starter >= 0 && (starter == composed.Count - 1 || RankOf(composed[composed.Count - 1]) < RankOf(part));
            if (isInReach && CompositeOf(composed[starter], part) is { } composite)
            {
                composed[starter] = composite;
                continue;
            }

            starter = RankOf(part) == 0 ? composed.Count : starter;
            composed.Add(part);
        }

        return composed;
    }

    private static int RankOf(int point) => Table.CombiningRank.TryGetValue(point, out int rank) ? rank : 0;

    private static int? CompositeOf(int first, int second) => (first, second) switch
    {
        ( >= FirstLead and < FirstLead + Leads, >= FirstVowel and < FirstVowel + Vowels) =>
            FirstSyllable + ((((first - FirstLead) * Vowels) + second - FirstVowel) * Tails),
        ( >= FirstSyllable and < FirstSyllable + (Leads * Vowels * Tails), > NoTail and < NoTail + Tails)
            when (first - FirstSyllable) % Tails == 0 => first + second - NoTail,
        _ => Table.Composite.TryGetValue(Table.Pair(first, second), out int composite) ? composite : null,
    };
}
