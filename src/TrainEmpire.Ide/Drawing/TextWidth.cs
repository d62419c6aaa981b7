using System.Globalization;
using System.Text;

namespace TrainEmpire.Ide.Drawing;

/// <summary>
/// Estimates the width of text without loading a font. The widths are those of DejaVu Sans, one of the widest fallback fonts,
/// so that text fits even in a viewer that ignores the textLength attribute.
/// </summary>
internal static class TextWidth
{
    /// <summary>Most systems have one of these two, and their widths are much alike.</summary>
    public const string Fonts = "'DejaVu Sans', Verdana, sans-serif";

    private static readonly (string Characters, double Ems, double BoldEms)[] Classes =
    [
        ("'ijl", 0.28, 0.35),
        (" ,./IJ\\|·", 0.34, 0.39),
        ("!()-:;[]frt", 0.42, 0.5),
        ("\"*_`sz", 0.53, 0.6),
        ("?FLTacekovxy", 0.62, 0.69),
        ("$0123456789Ebdghnpqu{}", 0.64, 0.72),
        ("ABCKPRSVXYZдмцъħπσφψ", 0.7, 0.8),
        ("#&+<=>M^w~ŉŵωώΜΉΎДМФЦЪжфыюљњ", 0.87, 1),
        ("%@Wm…ÆæœĦŴЫшщ", 1, 1.11),
        ("ŒЉЊЖШЩЮ", 1.1, 1.33),
    ];

    public static double InEms(string text, bool isBold) =>
        text.EnumerateRunes().Select(InEms).Sum(ems => isBold ? ems.Bold : ems.Plain);

    private static (double Plain, double Bold) InEms(Rune character)
    {
        foreach (var (characters, ems, boldEms) in Classes)
        {
            if (character.IsBmp && characters.Contains((char)character.Value))
            {
                return (ems, boldEms);
            }
        }

        return character.Value switch
        {
            _ when Rune.GetUnicodeCategory(character) is UnicodeCategory.NonSpacingMark or UnicodeCategory.EnclosingMark => (0, 0),
            >= 0x1F000 and < 0x20000 => (1.25, 1.25), // emoji
            >= 0x2190 => (1, 1), // symbols, Chinese, Japanese and Korean
            _ => Rune.IsUpper(character) ? (0.79, 0.86) : (0.66, 0.72),
        };
    }
}
