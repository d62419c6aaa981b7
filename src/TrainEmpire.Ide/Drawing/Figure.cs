namespace TrainEmpire.Ide.Drawing;

/// <summary>Something of a known size that can be drawn at any top left corner. Figures set in rows and columns cannot overlap.</summary>
internal sealed record Figure(double Width, double Height, Action<Svg, Point> Draw)
{
    /// <summary>A figure that is drawn around its centre.</summary>
    public static Figure Centred(double width, double height, Action<Svg, Point> draw) =>
        new(width, height, (svg, corner) => draw(svg, corner + new Point(width / 2, height / 2)));

    /// <summary>Side by side, with their middles level. Nulls are left out.</summary>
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

    /// <summary>One under another, flush left. Nulls are left out.</summary>
    public static Figure Column(double gap, params IEnumerable<Figure?> figures)
    {
        Figure[] parts = [.. figures.OfType<Figure>()];
        return new Figure(parts.Select(part => part.Width).DefaultIfEmpty().Max(), Total(parts.Select(part => part.Height), gap), (svg, corner) =>
        {
            foreach (var part in parts)
            {
                part.Draw(svg, corner);
                corner += new Point(0, part.Height + gap);
            }
        });
    }

    /// <summary>Rows whose cells line up.</summary>
    public static Figure[] Table(double gap, IReadOnlyList<Figure[]> rows)
    {
        double[] widths = [.. rows.Take(1).SelectMany(first => first.Select((_, column) => rows.Max(row => row[column].Width)))];
        return [.. rows.Select(row => Row(gap, row.Select((cell, column) => cell with { Width = widths[column] })))];
    }

    public void DrawAround(Svg svg, Point centre) => Draw(svg, centre - new Point(Width / 2, Height / 2));

    public Figure Padded(double across, double down) =>
        new(Width + (2 * across), Height + (2 * down), (svg, corner) => Draw(svg, corner + new Point(across, down)));

    public Figure OnPlate(double rounding, Paint paint) => this with
    {
        Draw = (svg, corner) =>
        {
            svg.Rectangle(Box.At(corner, Width, Height).Grown(-paint.Width / 2), rounding, paint);
            Draw(svg, corner);
        },
    };

    /// <summary>The figure as a group of the given class, with a tooltip if there is one.</summary>
    public Figure Named(string kind, string? tooltip = null) => this with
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
