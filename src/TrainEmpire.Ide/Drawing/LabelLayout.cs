namespace TrainEmpire.Ide.Drawing;

/// <summary>A figure, and the box on the map where it is drawn.</summary>
/// <param name="Anchor">The point that the label describes. A leader line joins the two if they are apart.</param>
internal sealed record Label(Figure Figure, Box Box, Point Anchor)
{
    public Point LeaderEnd => Box.NearestTo(Anchor);
}

/// <summary>
/// Places labels one at a time, so that none covers a station or another label. It prefers a place that is near the anchor and
/// hides little track. There is always a place, because the map grows to hold labels that end up outside it.
/// </summary>
internal sealed class LabelLayout(IEnumerable<Box> obstacles, DensityGrid density)
{
    private const double Margin = 2.5;
    private const double SearchStep = 10;
    private const double CostOfOffset = 150;
    private const double CostOfHiddenLeader = 60;
    private const double CostOfDensity = 1.2;
    private const double LeaderWeight = 8;

    // The search ends this many pixels beyond the first free place. A label that is further away is hard to match with its anchor.
    private const double LongestDetour = 50;

    private static readonly Point[] SearchDirections = [.. Point.Directions(3)];

    private readonly List<Box> _taken = [.. obstacles];

    public Label Beside(StationRing ring, Figure figure) => Take(Nearest(figure, [ring.Centre], ring.Radius + 6));

    /// <summary>Places a label on a curve, or beside it if no place on it is free.</summary>
    /// <param name="preferredT">The curve's parameter at the point where the label should be if there is room.</param>
    public Label On(Curve curve, double preferredT, Func<double, Figure> figureAt)
    {
        double length = curve.Start.DistanceTo(curve.End);
        Label? best = null;
        double least = double.MaxValue;
        foreach (double t in curve.Parameters(Math.Max(5, length / 60)).OrderBy(t => Math.Abs(t - preferredT)))
        {
            var figure = figureAt(t);
            var box = Box.Around(curve.At(t), figure.Width, figure.Height);
            if (IsFree(box))
            {
                // The density keeps labels off crossings, where a reader could not tell which track they belong to.
                double cost = (CostOfOffset * Math.Abs(t - preferredT)) + density.Under(box);
                (best, least) = cost < least ? (new Label(figure, box, box.Centre), cost) : (best, least);
            }
        }

        if (best is not null)
        {
            return Take(best);
        }

        Point[] anchors = [.. new[] { preferredT, 0.5, 0.3, 0.7 }.Select(curve.At)];
        return Take(Nearest(figureAt(preferredT), anchors, SearchStep));
    }

    /// <summary>The box in a given direction whose nearest point is about <paramref name="distance"/> away.</summary>
    private static Box BoxAt(Point anchor, Point direction, double distance, Figure figure)
    {
        var side = new Point(Math.Clamp(2 * direction.X, -1, 1) * figure.Width / 2, Math.Clamp(2 * direction.Y, -1, 1) * figure.Height / 2);
        return Box.Around(anchor + (direction * distance) + side, figure.Width, figure.Height);
    }

    private Label Nearest(Figure figure, Point[] anchors, double closest)
    {
        Label? best = null;
        double least = double.MaxValue, furthest = double.MaxValue;
        for (double distance = closest; best is null || distance < Math.Min(least, furthest); distance += SearchStep)
        {
            foreach (var label in anchors.SelectMany(anchor =>
                SearchDirections.Select(way => new Label(figure, BoxAt(anchor, way, distance, figure), anchor))))
            {
                if (IsFree(label.Box))
                {
                    double cost = distance
                        + (CostOfDensity * density.Under(label.Box.Inflated(Margin)))
                        + (CostOfHiddenLeader * BoxesOverLeaderOf(label));
                    (best, least) = cost < least ? (label, cost) : (best, least);
                    furthest = Math.Min(furthest, distance + LongestDetour);
                }
            }
        }

        return best;
    }

    private int BoxesOverLeaderOf(Label label)
    {
        var span = Box.Union([Box.Around(label.Anchor, 1), Box.Around(label.LeaderEnd, 1)]);
        var leader = Curve.Between(label.Anchor, label.LeaderEnd);
        return _taken.Count(
            box => box.Overlaps(span)
            && box.Centre.DistanceTo(label.Anchor) > 1
            && leader.Points(SearchStep).Any(point => box.DistanceTo(point) == 0));
    }

    private bool IsFree(Box box)
    {
        var padded = box.Inflated(Margin);
        return !_taken.Exists(padded.Overlaps);
    }

    private Label Take(Label label)
    {
        _taken.Add(label.Box);
        density.Add(Curve.Between(label.Anchor, label.LeaderEnd), LeaderWeight);
        return label;
    }
}
