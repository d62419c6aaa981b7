using TrainEmpire.Diagnostics;

namespace TrainEmpire.Ide.Drawing;

/// <summary>The whole page: the name and the score, the map beside its legend, and the moves below.</summary>
internal static class Picture
{
    private const double Gap = 24;
    private const double NarrowestMap = 440;
    private const double TitleEms = 28;

    private static readonly TextStyle Title = new(22, IsBold: true);

    /// <param name="solution">Null for the map alone, while the search runs.</param>
    /// <returns>An SVG document.</returns>
    public static string Of(string name, Scenario scenario, Solution? solution)
    {
        var model = new PictureModel(scenario, solution?.Plan ?? ValueList<Move>.Empty);
        var map = new Map(model);
        var mapSize = map.Bounds.Inflated(MapPainter.Margin);
        var legend = Legend.Of(model, map);
        string title = ShortNames.Fit(name, TitleEms), score = solution is null ? "Searching…" : ScoreOf(solution);
        var left = Title.Write(title);
        var right = (Title with { Colour = solution is { IsProven: true } ? Palette.Success : Palette.Warning })
            .Write(score).Grouped("score");

        double width = Math.Max(Math.Max(mapSize.Width, NarrowestMap) + Gap + legend.Width, left.Width + Gap + right.Width);
        var moves = MoveList.Of(model, width);
        width = Math.Ceiling(Math.Max(width, moves.Width));
        double height = Math.Max(mapSize.Height, legend.Height);

        var page = Figure.Column(
            18,
            Figure.Column(2, Figure.Row(0, left with { Width = width - right.Width }, right), TextStyle.Muted.Write(Summary(model))),
            Figure.Row(Gap, MapPainter.Framed(map, width - Gap - legend.Width, height), legend with { Height = height }),
            solution is null ? null : moves);
        return Svg.Document($"{title}. {score}", page.Padded(Gap, Gap).WithBackground(12, new Paint(Palette.Background, Palette.Border)));
    }

    private static string ScoreOf(Solution solution) => solution.IsProven
        ? $"Score {Wording.Number(solution.Score)}"
        : $"Not proven: best found {Wording.Number(solution.Score)}, upper bound {Wording.Number(solution.Bound)}";

    private static string Summary(PictureModel model)
    {
        int stations = model.Scenario.Stations.Count;
        return string.Join(
            " · ",
            Wording.Count(stations, "station"),
            Wording.Count(model.Scenario.Routes.Count, "route"),
            Wording.Count(model.Plan.Count, "move"),
            $"{Wording.Count(stations - model.Playback.LeftBehind.Count, "wagon")} delivered");
    }
}
