using TrainEmpire.Model;

namespace TrainEmpire.Ide.Drawing;

/// <summary>Where everything on the map goes. Stations come first, then tracks, then labels, each keeping clear of what is there.</summary>
internal sealed class Map
{
    private const double TetherWeight = 0.5;

    // A plan with more badges than this gets a larger map, up to twice as wide.
    private const double FewBadges = 40;

    public Map(Story story)
    {
        var bundles = Bundle.AllIn(story.Scenario, story.Plan);
        var clutter = new Clutter();
        double room = Math.Clamp(Math.Sqrt(MoveBadge.AllIn(story.Plan).Count() / FewBadges), 1, 2);
        Projection = new Projection(story.Scenario.Stations, room);
        Stops = StationLayout.Of(story.Scenario, Projection, bundles, room);
        Tracks = new TrackLayout(Stops, clutter).Lay(bundles);
        HandOffs = [.. Stops.Where((_, station) => story.HandOffsAt(station).Length > 0)];
        foreach (var stop in Stops.Where(stop => stop.IsMoved))
        {
            clutter.Add(Curve.Between(stop.Centre, stop.TrueSpot), TetherWeight);
        }

        Box[] marks = [.. Stops.Select(stop => stop.Box), .. Stops.Select(stop => Box.Around(stop.TrueSpot, Symbols.TrueSpot.Width / 2))];
        var labels = new LabelLayout(marks, clutter);
        Cards = [.. Stops.Select((stop, station) => labels.Beside(stop, StationCard.Of(station, story)))];
        Badges = PlaceBadges(story.Plan, labels);

        var courses = Tracks.SelectMany(track => track.Course.Points(20).Select(point => Box.Around(point, track.Bundle.Width / 2)));
        Bounds = Box.Covering([.. marks, .. courses, .. Cards.Concat(Badges).Select(label => label.Box)]);
    }

    public Projection Projection { get; }

    public Stop[] Stops { get; }

    /// <summary>The stops at which a wagon changes trains.</summary>
    public Stop[] HandOffs { get; }

    public Track[] Tracks { get; }

    public Label[] Cards { get; }

    public Label[] Badges { get; }

    public Box Bounds { get; }

    private Label[] PlaceBadges(IReadOnlyList<IndexedMove> plan, LabelLayout labels)
    {
        var tracks = Tracks.ToDictionary(track => Bundle.Ends(track.Bundle.From, track.Bundle.To));

        // Short tracks have the least room, so they choose first.
        return
        [
            .. from run in MoveBadge.AllIn(plan)
               group run by Bundle.Ends(run.First.From, run.First.To) into runs
               let track = tracks[runs.Key]
               orderby track.Course.Start.DistanceTo(track.Course.End)
               from run in runs.Index()
               select Place(run.Item.Badge, run.Item.First, track, (run.Index + 1.0) / (runs.Count() + 1)),
        ];

        Label Place(MoveBadge badge, IndexedMove move, Track track, double favourite)
        {
            var course = track.CourseOf(move.Train);
            int sense = move.From == track.Bundle.From ? 1 : -1;
            var label = labels.On(course, favourite, share => badge.Pointing(course.HeadingAt(share) * sense));
            string tooltip = $"Train {move.Train + 1}, {(badge.IsLoaded ? "loaded" : "empty")}: move {string.Join(", ", badge.Numbers)}";
            return label with { Figure = label.Figure.Named(badge.IsLoaded ? "move loaded" : "move empty", tooltip) };
        }
    }
}
