namespace TrainEmpire.Ide.Drawing;

/// <summary>The picture's colours. It brings its own paper, so the page behind it may be light or dark.</summary>
internal static class Palette
{
    public const string Paper = "#ffffff";
    public const string Land = "#f7f8fa";
    public const string Grid = "#e4e8ed";
    public const string Tether = "#e6e2f0";
    public const string Border = "#c9d0d8";
    public const string Ink = "#1f2328";
    public const string Faint = "#636c76";
    public const string Scoring = "#16702f";
    public const string Warning = "#a33b00";

    // Okabe and Ito's colour-blind-safe set, with grey for its yellow, which is lost on white paper.
    private static readonly (string Colour, string Lettering)[] Routes =
    [
        ("#0072b2", Paper),
        ("#e69f00", Ink),
        ("#009e73", Paper),
        ("#cc79a7", Ink),
        ("#56b4e9", Ink),
        ("#d55e00", Paper),
        ("#000000", Paper),
        ("#999999", Ink),
    ];

    public static string Of(int route) => Routes[route].Colour;

    /// <summary>The colour of text that stands on a route's colour.</summary>
    public static string On(int route) => Routes[route].Lettering;
}
