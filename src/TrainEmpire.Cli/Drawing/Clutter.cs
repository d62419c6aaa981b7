using System.Runtime.InteropServices;

namespace TrainEmpire.Cli.Drawing;

/// <summary>How much is drawn in each small square of the map, so that what comes later can keep off it.</summary>
internal sealed class Clutter
{
    private const double Square = 6;

    private readonly Dictionary<(int Column, int Row), double> _weights = [];

    public void Add(Curve curve, double weight)
    {
        foreach (var square in curve.Points(Square / 2).Select(SquareOf).Distinct())
        {
            CollectionsMarshal.GetValueRefOrAddDefault(_weights, square, out _) += weight;
        }
    }

    public double Along(Curve curve) => curve.Points(2 * Square).Sum(point => _weights.GetValueOrDefault(SquareOf(point)));

    public double Under(Box box)
    {
        var (first, last) = (SquareOf(box.Corner), SquareOf(new Point(box.Right, box.Bottom)));
        double weight = 0;
        for (int column = first.Column; column <= last.Column; column++)
        {
            for (int row = first.Row; row <= last.Row; row++)
            {
                weight += _weights.GetValueOrDefault((column, row));
            }
        }

        return weight;
    }

    private static (int Column, int Row) SquareOf(Point point) => ((int)Math.Floor(point.X / Square), (int)Math.Floor(point.Y / Square));
}
