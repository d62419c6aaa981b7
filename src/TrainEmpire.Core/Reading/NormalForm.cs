using System.Globalization;

namespace TrainEmpire.Core.Reading;

/// <summary>Unicode normal form C, in which names are compared.</summary>
internal static class NormalForm
{
    // No script needs more, and sorting a longer run takes time that grows with its square.
    private const int MostMarksInARow = 30;

    /// <summary>The normal form; or the text as it is, where the runtime would throw or stall.</summary>
    public static string Of(string text)
    {
        bool mayChange = false;
        for (int i = 0, marks = 0; i < text.Length; i++)
        {
            if (text[i] < '\u0300')
            {
                marks = 0;
                continue;
            }

            var category = CharUnicodeInfo.GetUnicodeCategory(text, i);
            marks = category is UnicodeCategory.NonSpacingMark or UnicodeCategory.SpacingCombiningMark ? marks + 1 : 0;
            if (marks > MostMarksInARow || category == UnicodeCategory.Surrogate || IsNoncharacter(char.ConvertToUtf32(text, i)))
            {
                return text;
            }

            i += char.IsHighSurrogate(text[i]) ? 1 : 0;
            mayChange = true;
        }

        try
        {
            return mayChange ? text.Normalize() : text;
        }
        catch (ArgumentException)
        {
            // Windows also refuses the characters that are newer than it is.
            return text;
        }
    }

    private static bool IsNoncharacter(int codePoint) => (codePoint & 0xFFFE) == 0xFFFE || codePoint is >= 0xFDD0 and <= 0xFDEF;
}
