namespace TrainEmpire.Ide.Drawing;

/// <summary>The size, colour and weight of text.</summary>
internal sealed record TextStyle(double Size, string Colour = Palette.Foreground, bool IsBold = false)
{
    private const double LineHeight = 1.3;

    public static TextStyle Plain { get; } = new(13);

    public static TextStyle Strong { get; } = Plain with { IsBold = true };

    public static TextStyle Muted { get; } = Plain with { Colour = Palette.Muted };

    public static TextStyle Success { get; } = Strong with { Colour = Palette.Success };

    public static TextStyle Heading { get; } = new(15, IsBold: true);

    /// <summary>
    /// Makes a figure of one line of printable text. Write each name with a call of its own: right-to-left letters in a name would
    /// otherwise reorder the text around it.
    /// </summary>
    public Figure Write(string text)
    {
        double width = Math.Max(TextWidth.InEms(text, IsBold), 0.2) * Size;
        return new Figure(width, Size * LineHeight, (svg, corner) => svg.Text(text, corner + new Point(0, Size), width, this));
    }
}
