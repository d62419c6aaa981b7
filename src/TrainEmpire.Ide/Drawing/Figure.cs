namespace TrainEmpire.Ide.Drawing;

/// <summary>A part of the picture that has a known size and can be drawn anywhere. Rows and columns of figures never overlap.</summary>
internal sealed record Figure(double Width, double Height, Action<Svg, Point> Draw)
{
    /// <summary>A figure that is drawn around its centre.</summary>
    public static Figure Centred(double width, double height, Action<Svg, Point> draw) =>
        new(width, height, (svg, corner) => draw(svg, corner + new Point(width / 2, height / 2)));

    /// <summary>Puts figures side by side, centred vertically. Null figures are skipped.</summary>
    public static Figure Row(double gap, params IEnumerable<Figure?> figures)
    {
        Figure[] parts = [.. figures.OfType<Figure>()];
        double height = parts.Select(part => part.Height).DefaultIfEmpty().Max();
        return new Figure(Total(parts.Select(part => part.Width), gap), height, (svg, corner) =>
        {
            foreach (var part in parts)
            {
                part.Draw(svg, corner + new Point(0, (height - part.Height) / 2));
                corner += new Point(part.Width + gap, 0);
            }
        });
    }

    /// <summary>Puts figures one under another, aligned on the left. Null figures are skipped.</summary>
    public static Figure Column(double gap, params IEnumerable<Figure?> figures)
    {
        Figure[] parts = [.. figures.OfType<Figure>()];
        double width = parts.Select(part => part.Width).DefaultIfEmpty().Max();
        return new Figure(width, Total(parts.Select(part => part.Height), gap), (svg, corner) =>
        {
            foreach (var part in parts)
            {
                part.Draw(svg, corner);
                corner += new Point(0, part.Height + gap);
            }
        });
    }

    /// <summary>Makes rows in which every cell is as wide as the widest of its column.</summary>
    public static Figure[] Table(double gap, IReadOnlyList<Figure[]> rows)
    {
        double[] widths = [.. rows.Take(1).SelectMany(first => first.Select((_, column) => rows.Max(row => row[column].Width)))];
        return [.. rows.Select(row => Row(gap, row.Select((cell, column) => cell with { Width = widths[column] })))];
    }

    public void DrawAround(Svg svg, Point centre) => Draw(svg, centre - new Point(Width / 2, Height / 2));

    public Figure Padded(double across, double down) =>
        new(Width + (2 * across), Height + (2 * down), (svg, corner) => Draw(svg, corner + new Point(across, down)));

    public Figure WithBackground(double rounding, Paint paint) => this with
    {
        Draw = (svg, corner) =>
        {
            svg.Rectangle(Box.At(corner, Width, Height).Inflated(-paint.Width / 2), rounding, paint);
            Draw(svg, corner);
        },
    };

    /// <summary>Wraps the figure in an SVG group of the given class, with a tooltip if there is one.</summary>
    public Figure Grouped(string kind, string? tooltip = null) => this with
    {
        Draw = (svg, corner) => svg.Group(kind, () =>
        {
            if (tooltip is not null)
            {
                svg.Title(tooltip);
            }

            Draw(svg, corner);
        }),
    };

    private static double Total(IEnumerable<double> sizes, double gap) => Math.Max(0, sizes.Sum(size => size + gap) - gap);
}
