namespace TrainEmpire.Ide.Drawing;

/// <summary>Paints a map from the bottom layer to the top.</summary>
internal sealed class MapPainter(Map map, Svg svg)
{
    public const double Margin = 28;

    private static readonly Paint Leader = new(Stroke: Palette.Ink);

    /// <summary>The map in the middle of a frame of the given size.</summary>
    public static Figure Framed(Map map, double width, double height) => new(width, height, (svg, corner) =>
    {
        var frame = Box.Around(map.Bounds.Centre, width, height);
        svg.Group("map", () => new MapPainter(map, svg).PaintIn(frame), shift: corner - frame.Corner);
    });

    private void PaintIn(Box frame)
    {
        svg.Rectangle(frame, 8, new Paint(Palette.Land, Palette.Grid));
        foreach (var (from, to) in map.Projection.GridLines(frame.Grown(-2)))
        {
            svg.Line(new Paint(Stroke: Palette.Grid), from, to);
        }

        foreach (var stop in map.Stops.Where(stop => stop.IsMoved))
        {
            svg.Line(Symbols.Tether, stop.Centre, stop.TrueSpot);
        }

        Tracks();
        Leaders();
        Stations();
        foreach (var label in map.Cards.Concat(map.Badges))
        {
            label.Figure.Draw(svg, label.Box.Corner);
        }
    }

    private void Tracks()
    {
        var lanes = map.Tracks
            .SelectMany(track => track.Bundle.Lanes.Select(lane => (lane, course: track.CourseOf(lane.Route))))
            .ToLookup(pair => pair.lane.Traffic != Traffic.None);

        // Where idle lanes are many, they fade so that the plan stands out.
        svg.Group("idle-lanes", () => Paint(lanes[false]), opacity: lanes[false].Count() switch { > 400 => 0.2, > 40 => 0.4, _ => null });
        svg.Group("run-lanes", () => Paint(lanes[true]));

        void Paint(IEnumerable<(Lane, Curve)> some)
        {
            foreach (var (lane, course) in some)
            {
                svg.Curve(course, lane.Paint);
            }
        }
    }

    private void Leaders()
    {
        foreach (var label in map.Cards.Concat(map.Badges).Where(label => label.Anchor != label.LeaderEnd))
        {
            svg.Line(Leader, label.Anchor, label.LeaderEnd);
            svg.Circle(label.Anchor, 2, new Paint(Palette.Ink));
        }
    }

    private void Stations()
    {
        foreach (var stop in map.Stops)
        {
            svg.Group("station", () => svg.Circle(stop.Centre, stop.Radius, stop.IsMoved ? Symbols.MovedStation : Symbols.Station));
        }

        svg.Group("bridges", Bridges);
        foreach (var spot in map.Stops.Where(stop => stop.IsMoved).Select(stop => stop.TrueSpot).Distinct())
        {
            Symbols.TrueSpot.DrawAround(svg, spot);
        }

        foreach (var stop in map.HandOffs)
        {
            Symbols.HandOff.DrawAround(svg, stop.Centre);
        }
    }

    /// <summary>A lane that found no way round a station goes over its ring. Under it, it would seem to stop there.</summary>
    private void Bridges()
    {
        foreach (var track in map.Tracks.Where(track => track.IsBowed))
        {
            var inTheWay = map.Stops.Where(
                (stop, station) => !track.Bundle.Joins(station)
                && track.Course.DistanceTo(stop.Centre) < stop.Radius + (track.Bundle.Width / 2));
            foreach (var (stop, lane) in inTheWay.SelectMany(stop => track.Bundle.Lanes.Select(lane => (stop, lane))))
            {
                var course = track.CourseOf(lane.Route);
                double[] over = [.. course.Shares(2).Where(share => course.At(share).DistanceTo(stop.Centre) < stop.Radius + 5)];
                if (over is [var first, .., var last])
                {
                    svg.Curve(course.Part(first, last), lane.Paint);
                }
            }
        }
    }
}
