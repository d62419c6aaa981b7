using System.Globalization;
using System.Text.RegularExpressions;
using System.Xml.Linq;
using TrainEmpire.Ide.Drawing;

namespace TrainEmpire.Tests.Ide.Drawing;

/// <summary>A picture read back from its XML, so that tests see what a viewer gets.</summary>
internal sealed class Drawn(string svg)
{
    public XElement Root { get; } = XElement.Parse(svg);

    public Box Canvas => new(0, 0, Number(Root, "width"), Number(Root, "height"));

    public IEnumerable<string> Texts => Within(Root, "text").Select(text => text.Value);

    /// <summary>The stations' rings, in the file's order.</summary>
    public Box[] Rings => [.. Groups("station").Select(station => BoxOf(station.Elements().Single()))];

    public static Drawn Of(string trains) => new(ToolRun.WithInput(trains, "draw", "-").Output);

    public static Drawn Of(Scenario scenario, params Move[] plan) => new(Picture.Of("Test", scenario, new Solution(0, 0, new(plan), 0)));

    public static Drawn Rule(string name) => new(ToolRun.Of("draw", Repository.Corpus("rules.trains"), "--scenario", name).Output);

    public static IEnumerable<XElement> Within(XElement parent, string name) => parent.Descendants(parent.Name.Namespace + name);

    public static string Words(XElement group) => string.Join(' ', Within(group, "text").Select(text => text.Value));

    public static Box BoxOf(XElement shape) => shape.Name.LocalName switch
    {
        "rect" => Box.At(Place(shape, "x", "y"), Number(shape, "width"), Number(shape, "height")),
        "circle" => Box.Around(Place(shape, "cx", "cy"), Number(shape, "r")),
        "text" => Box.At(
            Place(shape, "x", "y") - new Point(0, 0.95 * Number(shape, "font-size")),
            Number(shape, "textLength"),
            1.2 * Number(shape, "font-size")),
        "path" => Box.Union(CurveOf(shape).Points(20).Select(point => Box.Around(point, 0))),
        _ => Box.Union(Points(shape.Attribute("points").Value).Select(point => Box.Around(point + ShiftOf(shape), 0))),
    };

    public static Curve CurveOf(XElement path)
    {
        Point[] points = [.. Points(path.Attribute("d").Value).Select(point => point + ShiftOf(path))];
        return new Curve(points[0], points[1], points[2]);
    }

    public IEnumerable<XElement> Groups(string kind) =>
        Within(Root, "g").Where(group => group.Attribute("class").Value.Split(' ').Contains(kind));

    public string[] TextsOf(string kind) => [.. Groups(kind).Select(Words)];

    public XElement[] Paths(string kind) => [.. Groups(kind).SelectMany(group => Within(group, "path"))];

    private static double Number(XElement element, string attribute) => (double)element.Attribute(attribute);

    private static Point Place(XElement shape, string x, string y) => new Point(Number(shape, x), Number(shape, y)) + ShiftOf(shape);

    private static Point ShiftOf(XElement shape) =>
        shape.Ancestors().Attributes("transform").SelectMany(shift => Points(shift.Value)).SingleOrDefault();

    private static IEnumerable<Point> Points(string text) => Regex.Matches(text, @"([-\d.]+),([-\d.]+)").Select(
        pair => new Point(
            double.Parse(pair.Groups[1].Value, CultureInfo.InvariantCulture),
            double.Parse(pair.Groups[2].Value, CultureInfo.InvariantCulture)));
}
