namespace TrainEmpire.Ide.Drawing;

/// <summary>A style of text.</summary>
internal sealed record Lettering(double Size, string Colour = Palette.Ink, bool IsBold = false)
{
    private const double LineHeight = 1.3;

    public static Lettering Plain { get; } = new(13);

    public static Lettering Strong { get; } = Plain with { IsBold = true };

    public static Lettering Faint { get; } = Plain with { Colour = Palette.Faint };

    public static Lettering Scoring { get; } = Strong with { Colour = Palette.Scoring };

    public static Lettering Heading { get; } = new(15, IsBold: true);

    /// <summary>
    /// One line of printable text. A name needs a line of its own, or right-to-left letters would reorder their neighbours.
    /// </summary>
    public Figure Write(string text)
    {
        double width = Math.Max(TextWidth.InEms(text, IsBold), 0.2) * Size;
        return new Figure(width, Size * LineHeight, (svg, corner) => svg.Text(text, corner + new Point(0, Size), width, this));
    }
}
