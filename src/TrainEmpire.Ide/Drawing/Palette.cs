namespace TrainEmpire.Ide.Drawing;

/// <summary>The picture's colours. The picture has its own background, so it reads on light and dark pages alike.</summary>
internal static class Palette
{
    public const string Background = "#ffffff";
    public const string MapBackground = "#f7f8fa";
    public const string Grid = "#e4e8ed";
    public const string DisplacementLine = "#e6e2f0";
    public const string Border = "#c9d0d8";
    public const string Foreground = "#1f2328";
    public const string Muted = "#636c76";
    public const string Success = "#16702f";
    public const string Warning = "#a33b00";

    // Okabe and Ito's colour-blind-safe set, with grey for its yellow, which is hard to see on white.
    private static readonly (string Colour, string TextColour)[] Routes =
    [
        ("#0072b2", Background),
        ("#e69f00", Foreground),
        ("#009e73", Background),
        ("#cc79a7", Foreground),
        ("#56b4e9", Foreground),
        ("#d55e00", Background),
        ("#000000", Background),
        ("#999999", Foreground),
    ];

    public static string Of(int route) => Routes[route].Colour;

    /// <summary>The colour of text that stands on a route's colour.</summary>
    public static string On(int route) => Routes[route].TextColour;
}
