using System.Globalization;
using System.Text;

namespace TrainEmpire.Cli.Drawing;

/// <summary>Estimates how wide text is, with no font at hand.</summary>
internal static class TextWidth
{
    /// <summary>These fonts all have the same widths.</summary>
    public const string Fonts = "Helvetica, Arial, 'Liberation Sans', Arimo, sans-serif";

    private const double BoldLetter = 1.08;

    private static readonly (string Characters, double Ems)[] Classes =
    [
        ("ijl'|", 0.23),
        (" ftI!,./:;[]\\·", 0.28),
        ("r()-`{}\"*", 0.34),
        ("cksvxyzJ", 0.5),
        ("abdeghnopquL0123456789#$?_", 0.556),
        ("FTZ", 0.611),
        ("ABEKPSVXY&", 0.667),
        ("wCDHNRU", 0.722),
        ("GOQ", 0.778),
        ("mM%", 0.84),
        ("W@…", 0.97),
    ];

    public static double InEms(string text, bool isBold) =>
        text.EnumerateRunes().Sum(character => InEms(character) * (isBold && Rune.IsLower(character) ? BoldLetter : 1));

    private static double InEms(Rune character)
    {
        foreach (var (characters, ems) in Classes)
        {
            if (character.IsBmp && characters.Contains((char)character.Value))
            {
                return ems;
            }
        }

        return character.Value switch
        {
            _ when Rune.GetUnicodeCategory(character) is UnicodeCategory.NonSpacingMark or UnicodeCategory.EnclosingMark => 0,
            >= 0x0590 and < 0x0900 => 0.52, // Hebrew and Arabic
            >= 0x1F000 and < 0x20000 => 1.25, // emoji
            >= 0x2190 => 1, // symbols, Chinese, Japanese and Korean
            _ => Rune.IsUpper(character) ? 0.7 : 0.59,
        };
    }
}
