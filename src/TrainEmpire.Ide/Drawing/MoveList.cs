using TrainEmpire.Diagnostics;
using TrainEmpire.Plans;

namespace TrainEmpire.Ide.Drawing;

/// <summary>The list of moves under the map. It names the wagons and the points, for which a badge has no room.</summary>
internal static class MoveList
{
    private const double ColumnGap = 36;
    private const double RowGap = 4;
    private const int ShortestColumn = 3;

    /// <param name="width">The width to fill. The list of a long plan is made wider, so that the picture is not tall and narrow.</param>
    public static Figure Of(PictureModel model, double width)
    {
        var rows = Figure.Table(10, [.. model.Playback.Moves.Select((played, index) => Cells(played, index + 1, model))]);
        if (rows.Length == 0)
        {
            return TextStyle.Muted.Write("No train moves.");
        }

        double columnPitch = rows[0].Width + ColumnGap, fullHeight = rows.Length * (rows[0].Height + RowGap);
        int count = (int)Math.Max(1, Math.Max((width + ColumnGap) / columnPitch, Math.Sqrt(fullHeight / columnPitch)));
        int length = Math.Max(ShortestColumn, (rows.Length + count - 1) / count);
        var listed = rows.Select(row => row.Grouped("listed-move"));
        Figure[] columns = [.. listed.Chunk(length).Select(column => Figure.Column(RowGap, column))];
        var heading = Figure.Row(
            12,
            TextStyle.Heading.Write("Moves"),
            TextStyle.Muted.Write("A wagon is called after the station where it starts."));
        return Figure.Column(8, heading, Figure.Row(ColumnGap, columns.Select(column => column with { Height = columns[0].Height })));
    }

    private static Figure[] Cells(PlayedMove played, int number, PictureModel model)
    {
        var move = played.Move;
        return
        [
            new MoveBadge(move.Train, move.Wagon is not null, [number]).Pointing(null),
            Symbols.Train(move.Train),
            Figure.Row(5, TextStyle.Strong.Write(model.Names[move.From]), Symbols.Arrow, TextStyle.Strong.Write(model.Names[move.To])),
            Figure.Row(
                5,
                move.Wagon is { } wagon
                    ? Figure.Row(4, Symbols.Wagon, TextStyle.Plain.Write(model.Names[wagon]))
                    : TextStyle.Muted.Write("empty"),
                played.TakenOverFrom is { } giver ? Figure.Row(3, Symbols.HandOff, TextStyle.Muted.Write($"from train {giver + 1}")) : null,
                played.Delivers ? TextStyle.Success.Write($"+{Wording.Number(played.Points)}") : null),
        ];
    }
}
