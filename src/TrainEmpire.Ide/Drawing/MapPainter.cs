namespace TrainEmpire.Ide.Drawing;

/// <summary>Paints a map from the bottom layer to the top.</summary>
internal sealed class MapPainter(Map map, Svg svg)
{
    public const double Margin = 28;

    private static readonly Paint Leader = new(Stroke: Palette.Foreground);

    /// <summary>Makes a figure of the given size, with the map at its centre.</summary>
    public static Figure Framed(Map map, double width, double height) => new(width, height, (svg, corner) =>
    {
        var frame = Box.Around(map.Bounds.Centre, width, height);
        svg.Group("map", () => new MapPainter(map, svg).PaintIn(frame), shift: corner - frame.Corner);
    });

    private void PaintIn(Box frame)
    {
        svg.Rectangle(frame, 8, new Paint(Palette.MapBackground, Palette.Grid));
        foreach (var (from, to) in map.Projection.GridLines(frame.Inflated(-2)))
        {
            svg.Line(new Paint(Stroke: Palette.Grid), from, to);
        }

        foreach (var ring in map.Rings.Where(ring => ring.IsMoved))
        {
            svg.Line(Symbols.DisplacementLine, ring.Centre, ring.TruePosition);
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
            .SelectMany(track => track.Bundle.Lanes.Select(lane => (lane, curve: track.CurveOf(lane.Route))))
            .ToLookup(pair => pair.lane.Use != LaneUse.None);

        // The more unused lanes there are, the fainter they are drawn, so that the plan stands out.
        svg.Group("idle-lanes", () => Paint(lanes[false]), opacity: lanes[false].Count() switch { > 400 => 0.2, > 40 => 0.4, _ => null });
        svg.Group("run-lanes", () => Paint(lanes[true]));

        void Paint(IEnumerable<(Lane, Curve)> some)
        {
            foreach (var (lane, curve) in some)
            {
                svg.Curve(curve, lane.Paint);
            }
        }
    }

    private void Leaders()
    {
        foreach (var label in map.Cards.Concat(map.Badges).Where(label => label.Anchor != label.LeaderEnd))
        {
            svg.Line(Leader, label.Anchor, label.LeaderEnd);
            svg.Circle(label.Anchor, 2, new Paint(Palette.Foreground));
        }
    }

    private void Stations()
    {
        foreach (var ring in map.Rings)
        {
            svg.Group("station", () => svg.Circle(ring.Centre, ring.Radius, ring.IsMoved ? Symbols.MovedStation : Symbols.Station));
        }

        svg.Group("bridges", Overpasses);
        foreach (var spot in map.Rings.Where(ring => ring.IsMoved).Select(ring => ring.TruePosition).Distinct())
        {
            Symbols.TruePosition.DrawAround(svg, spot);
        }

        foreach (var ring in map.HandOffs)
        {
            Symbols.HandOff.DrawAround(svg, ring.Centre);
        }
    }

    /// <summary>Redraws a lane over a station that it crosses without stopping. Under the ring, it would seem to stop.</summary>
    private void Overpasses()
    {
        foreach (var track in map.Tracks.Where(track => track.IsCurved))
        {
            var inTheWay = map.Rings.Where(
                (ring, station) => !track.Bundle.Joins(station)
                && track.CentreLine.DistanceTo(ring.Centre) < ring.Radius + (track.Bundle.Width / 2));
            foreach (var (ring, lane) in inTheWay.SelectMany(ring => track.Bundle.Lanes.Select(lane => (ring, lane))))
            {
                var curve = track.CurveOf(lane.Route);
                double[] over = [.. curve.Parameters(2).Where(t => curve.At(t).DistanceTo(ring.Centre) < ring.Radius + 5)];
                if (over is [var first, .., var last])
                {
                    svg.Curve(curve.Part(first, last), lane.Paint);
                }
            }
        }
    }
}
