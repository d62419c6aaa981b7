using System.Globalization;
using System.Text;
using System.Xml;

namespace TrainEmpire.Ide.Drawing;

/// <summary>How a shape is filled and outlined. A null colour leaves the fill or the outline out.</summary>
internal sealed record Paint(string? Fill = null, string? Stroke = null, double Width = 1, string? Dashes = null);

/// <summary>Writes SVG elements. Styles are written as attributes, because some viewers ignore style sheets.</summary>
internal sealed class Svg
{
    private const string Namespace = "http://www.w3.org/2000/svg";

    private readonly XmlWriter _xml;

    private Svg(XmlWriter xml) => _xml = xml;

    public static string Document(string title, Figure page)
    {
        var text = new StringBuilder();
        using (var xml = XmlWriter.Create(text, new XmlWriterSettings { OmitXmlDeclaration = true, Indent = true, NewLineChars = "\n" }))
        {
            var svg = new Svg(xml);
            double width = Math.Ceiling(page.Width), height = Math.Ceiling(page.Height);
            svg.Open("svg", ("width", width), ("height", height), ("viewBox", $"0 0 {Number(width)} {Number(height)}"), ("role", "img"));
            svg.Set(("font-family", TextWidth.Fonts), ("fill", "none"), ("stroke-linejoin", "round"));
            svg.Title(title);
            page.Draw(svg, default);
        }

        return text.Append('\n').ToString();
    }

    /// <param name="kind">The group's class, for those who restyle or read the picture.</param>
    public void Group(string kind, Action draw, Point? shift = null, double? opacity = null)
    {
        Open("g", ("class", kind), ("transform", shift is { } by ? $"translate({Pair(by)})" : null), ("opacity", opacity));
        draw();
        _xml.WriteEndElement();
    }

    /// <summary>Gives a tooltip to the element that is being written.</summary>
    public void Title(string title) => _xml.WriteElementString("title", Namespace, title);

    public void Rectangle(Box box, double rounding, Paint paint) =>
        Shape("rect", paint, ("x", box.Left), ("y", box.Top), ("width", box.Width), ("height", box.Height), ("rx", rounding));

    public void Circle(Point centre, double radius, Paint paint) =>
        Shape("circle", paint, ("cx", centre.X), ("cy", centre.Y), ("r", radius));

    public void Line(Paint paint, params Point[] points) => Shape("polyline", paint, ("points", string.Join(' ', points.Select(Pair))));

    public void Polygon(Paint paint, params Point[] points) => Shape("polygon", paint, ("points", string.Join(' ', points.Select(Pair))));

    public void Curve(Curve curve, Paint paint) =>
        Shape("path", paint, ("d", $"M{Pair(curve.Start)} Q{Pair(curve.Control)} {Pair(curve.End)}"));

    /// <summary>Writes text that a browser fits to <paramref name="width"/>, so that the layout holds in any font.</summary>
    public void Text(string text, Point baseline, double width, TextStyle style)
    {
        Open("text", ("x", baseline.X), ("y", baseline.Y), ("textLength", width), ("lengthAdjust", "spacingAndGlyphs"));
        Set(("font-size", style.Size), ("font-weight", style.IsBold ? "bold" : null), ("fill", style.Colour));
        _xml.WriteString(text);
        _xml.WriteEndElement();
    }

    // Adding zero turns -0 into 0.
    private static string Number(double number) => (Math.Round(number, 1) + 0.0).ToString(CultureInfo.InvariantCulture);

    private static string Pair(Point point) => $"{Number(point.X)},{Number(point.Y)}";

    private void Shape(string name, Paint paint, params (string, object?)[] attributes)
    {
        Open(name, attributes);
        Set(
            ("fill", paint.Fill),
            ("stroke", paint.Stroke),
            ("stroke-width", paint.Stroke is null ? null : paint.Width),
            ("stroke-dasharray", paint.Dashes));
        _xml.WriteEndElement();
    }

    private void Open(string name, params (string, object?)[] attributes)
    {
        _xml.WriteStartElement(name, Namespace);
        Set(attributes);
    }

    private void Set(params (string Name, object? Value)[] attributes)
    {
        foreach (var (name, value) in attributes.Where(attribute => attribute.Value is not null))
        {
            _xml.WriteAttributeString(name, value is double number ? Number(number) : (string?)value);
        }
    }
}
