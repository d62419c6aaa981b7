namespace TrainEmpire.Ide.Drawing;

/// <summary>A figure in its place on the map.</summary>
/// <param name="Anchor">The point that it speaks of. A leader line runs from there.</param>
internal sealed record Label(Figure Figure, Box Box, Point Anchor)
{
    public Point LeaderEnd => Box.NearestTo(Anchor);
}

/// <summary>
/// Finds room for labels. None may cover a station or another label, and the search widens until there is room,
/// since the map grows to hold whatever is placed. Among free places, near ones that hide little track win.
/// </summary>
internal sealed class LabelLayout(IEnumerable<Box> obstacles, Clutter clutter)
{
    private const double Margin = 2.5;
    private const double SearchStep = 10;
    private const double CostOfStraying = 150;
    private const double CostOfHiddenLeader = 60;
    private const double CostOfClutter = 1.2;
    private const double LeaderWeight = 8;

    // Further than this, a label is harder to trace than the track under it is to miss.
    private const double FurthestByChoice = 50;

    private static readonly Point[] Directions = [.. Point.Compass(3)];

    private readonly List<Box> _taken = [.. obstacles];

    public Label Beside(Stop stop, Figure figure) => Take(Nearest(figure, [stop.Centre], stop.Radius + 6));

    /// <param name="favourite">The share of the course at which the label would best sit.</param>
    public Label On(Curve course, double favourite, Func<double, Figure> figureAt)
    {
        double length = course.Start.DistanceTo(course.End);
        Label? best = null;
        double least = double.MaxValue;
        foreach (double share in course.Shares(Math.Max(5, length / 60)).OrderBy(share => Math.Abs(share - favourite)))
        {
            var figure = figureAt(share);
            var box = Box.Around(course.At(share), figure.Width, figure.Height);
            if (IsFree(box))
            {
                // Where tracks cross, nobody could tell which of them a label is on.
                double cost = (CostOfStraying * Math.Abs(share - favourite)) + clutter.Under(box);
                (best, least) = cost < least ? (new Label(figure, box, box.Centre), cost) : (best, least);
            }
        }

        if (best is not null)
        {
            return Take(best);
        }

        Point[] anchors = [.. new[] { favourite, 0.5, 0.3, 0.7 }.Select(course.At)];
        return Take(Nearest(figureAt(favourite), anchors, SearchStep));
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
                Directions.Select(way => new Label(figure, BoxAt(anchor, way, distance, figure), anchor))))
            {
                if (IsFree(label.Box))
                {
                    double cost = distance
                        + (CostOfClutter * clutter.Under(label.Box.Grown(Margin)))
                        + (CostOfHiddenLeader * BoxesOverLeaderOf(label));
                    (best, least) = cost < least ? (label, cost) : (best, least);
                    furthest = Math.Min(furthest, distance + FurthestByChoice);
                }
            }
        }

        return best;
    }

    private int BoxesOverLeaderOf(Label label)
    {
        var span = Box.Covering([Box.Around(label.Anchor, 1), Box.Around(label.LeaderEnd, 1)]);
        var leader = Curve.Between(label.Anchor, label.LeaderEnd);
        return _taken.Count(
            box => box.Overlaps(span)
            && box.Centre.DistanceTo(label.Anchor) > 1
            && leader.Points(SearchStep).Any(point => box.DistanceTo(point) == 0));
    }

    private bool IsFree(Box box)
    {
        var room = box.Grown(Margin);
        return !_taken.Exists(room.Overlaps);
    }

    private Label Take(Label label)
    {
        _taken.Add(label.Box);
        clutter.Add(Curve.Between(label.Anchor, label.LeaderEnd), LeaderWeight);
        return label;
    }
}
