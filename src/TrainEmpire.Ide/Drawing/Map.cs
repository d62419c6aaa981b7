using TrainEmpire.Model;

namespace TrainEmpire.Ide.Drawing;

/// <summary>The layout of a map. Stations are placed first, then tracks, then labels, and each avoids what was placed before it.</summary>
internal sealed class Map
{
    private const double DisplacementLineWeight = 0.5;

    // A plan with more badges than this gets a larger map, up to twice as wide.
    private const double BadgesAtNormalSize = 40;

    public Map(PictureModel model)
    {
        var bundles = LaneBundle.AllIn(model);
        var density = new DensityGrid();
        double spacing = Math.Clamp(Math.Sqrt(MoveBadge.AllIn(model.Plan).Count() / BadgesAtNormalSize), 1, 2);
        Projection = new Projection(model.Scenario.Stations, spacing);
        Rings = StationLayout.Of(model.Scenario, Projection, bundles, spacing);
        Tracks = new TrackLayout(Rings, density).Lay(bundles);
        HandOffs = [.. Rings.Where((_, station) => model.HandOffsAt(station).Length > 0)];
        foreach (var ring in Rings.Where(ring => ring.IsMoved))
        {
            density.Add(Curve.Between(ring.Centre, ring.TruePosition), DisplacementLineWeight);
        }

        var crosses = Rings.Select(ring => Box.Around(ring.TruePosition, Symbols.TruePosition.Width / 2));
        Box[] marks = [.. Rings.Select(ring => ring.Box), .. crosses];
        var labels = new LabelLayout(marks, density);
        Cards = [.. Rings.Select((ring, station) => labels.Beside(ring, StationCard.Of(station, model)))];
        Badges = PlaceBadges(model.Plan, labels);

        var curves = Tracks.SelectMany(track => track.CentreLine.Points(20).Select(point => Box.Around(point, track.Bundle.Width / 2)));
        Bounds = Box.Union([.. marks, .. curves, .. Cards.Concat(Badges).Select(label => label.Box)]);
    }

    public Projection Projection { get; }

    public StationRing[] Rings { get; }

    /// <summary>The stations at which a wagon changes trains.</summary>
    public StationRing[] HandOffs { get; }

    public Track[] Tracks { get; }

    public Label[] Cards { get; }

    public Label[] Badges { get; }

    public Box Bounds { get; }

    private Label[] PlaceBadges(IReadOnlyList<IndexedMove> plan, LabelLayout labels)
    {
        var tracks = Tracks.ToDictionary(track => LaneBundle.Ends(track.Bundle.From, track.Bundle.To));

        // Badges on short tracks are placed first, because those tracks have the fewest free places.
        return
        [
            .. from run in MoveBadge.AllIn(plan)
               group run by LaneBundle.Ends(run.First.From, run.First.To) into runs
               let track = tracks[runs.Key]
               orderby track.CentreLine.Start.DistanceTo(track.CentreLine.End)
               from run in runs.Index()
               select Place(run.Item.Badge, run.Item.First, track, (run.Index + 1.0) / (runs.Count() + 1)),
        ];

        Label Place(MoveBadge badge, IndexedMove move, Track track, double preferredT)
        {
            var curve = track.CurveOf(move.Train);
            int direction = move.From == track.Bundle.From ? 1 : -1;
            var label = labels.On(curve, preferredT, t => badge.Pointing(curve.HeadingAt(t) * direction));
            string tooltip = $"Train {move.Train + 1}, {(badge.IsLoaded ? "loaded" : "empty")}: move {string.Join(", ", badge.Numbers)}";
            return label with { Figure = label.Figure.Grouped(badge.IsLoaded ? "move loaded" : "move empty", tooltip) };
        }
    }
}
