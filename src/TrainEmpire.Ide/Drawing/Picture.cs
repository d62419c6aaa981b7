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
    public static string Of(string name, Scenario scenario, Solution? solution) =>
        Document(name, new PictureModel(scenario, solution), solution is null ? "Searching…" : ScoreOf(solution));

    /// <summary>The map alone, with nothing that gives its solution away.</summary>
    /// <returns>An SVG document.</returns>
    public static string WithoutPlan(string name, Scenario scenario) => Document(name, new PictureModel(scenario, null), score: null);

    private static string Document(string name, PictureModel model, string? score)
    {
        var map = new Map(model);
        var mapSize = map.Bounds.Inflated(MapPainter.Margin);
        var legend = Legend.Of(model, map);
        string title = ShortNames.Fit(name, TitleEms);
        var left = Title.Write(title);
        var scoreStyle = Title with { Colour = model.Solution is { IsProven: true } ? Palette.Success : Palette.Warning };
        var right = score is null ? null : scoreStyle.Write(score).Grouped("score");
        double scoreWidth = right?.Width ?? 0;

        double width = Math.Max(Math.Max(mapSize.Width, NarrowestMap) + Gap + legend.Width, left.Width + Gap + scoreWidth);
        var moves = MoveList.Of(model, width);
        width = Math.Ceiling(Math.Max(width, moves.Width));
        double height = Math.Max(mapSize.Height, legend.Height);

        var page = Figure.Column(
            18,
            Figure.Column(2, Figure.Row(0, left with { Width = width - scoreWidth }, right), TextStyle.Muted.Write(Summary(model))),
            Figure.Row(Gap, MapPainter.Framed(map, width - Gap - legend.Width, height), legend with { Height = height }),
            model.Solution is null ? null : moves);
        return Svg.Document(
            score is null ? title : $"{title}. {score}",
            page.Padded(Gap, Gap).WithBackground(12, new Paint(Palette.Background, Palette.Border)));
    }

    private static string ScoreOf(Solution solution) => solution.IsProven
        ? $"Score {Wording.Number(solution.Score)}"
        : $"Not proven: best found {Wording.Number(solution.Score)}, upper bound {Wording.Number(solution.Bound)}";

    private static string Summary(PictureModel model)
    {
        int stations = model.Scenario.Stations.Count;
        string size = $"{Wording.Count(stations, "station")} · {Wording.Count(model.Scenario.Routes.Count, "route")}";
        string delivered = Wording.Count(stations - model.Playback.LeftBehind.Count, "wagon");
        return model.Solution is null ? size : $"{size} · {Wording.Count(model.Plan.Count, "move")} · {delivered} delivered";
    }
}
