using System.Runtime.InteropServices;

namespace TrainEmpire.Ide.Drawing;

/// <summary>Records how much is drawn in each cell of the map, so that curves and labels can go where they hide little.</summary>
internal sealed class DensityGrid
{
    private const double CellSide = 6;

    private readonly Dictionary<Cell, double> _weights = [];

    public void Add(Curve curve, double weight)
    {
        foreach (var point in curve.Points(CellSide))
        {
            CollectionsMarshal.GetValueRefOrAddDefault(_weights, CellOf(point), out _) += weight;
        }
    }

    public double Along(Curve curve) => curve.Points(2 * CellSide).Sum(point => _weights.GetValueOrDefault(CellOf(point)));

    public double Under(Box box)
    {
        var (first, last) = (CellOf(box.Corner), CellOf(new Point(box.Right, box.Bottom)));
        double weight = 0;
        for (int column = first.Column; column <= last.Column; column++)
        {
            for (int row = first.Row; row <= last.Row; row++)
            {
                weight += _weights.GetValueOrDefault(new Cell(column, row));
            }
        }

        return weight;
    }

    private static Cell CellOf(Point point) => new((int)Math.Floor(point.X / CellSide), (int)Math.Floor(point.Y / CellSide));

    private readonly record struct Cell(int Column, int Row);
}
