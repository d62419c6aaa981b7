using TrainEmpire.Diagnostics;
using TrainEmpire.Plans;

namespace TrainEmpire.Ide.Drawing;

/// <summary>Every move in words, in columns. It tells what a badge has no room for.</summary>
internal static class MoveList
{
    private const double ColumnGap = 36;
    private const double RowGap = 4;
    private const int ShortestColumn = 3;

    /// <param name="width">The room there is. A long plan takes more, so as not to become a ribbon.</param>
    public static Figure Of(Story story, double width)
    {
        var rows = Figure.Table(10, [.. story.Playback.Moves.Select((played, index) => Cells(played, index + 1, story))]);
        if (rows.Length == 0)
        {
            return Lettering.Faint.Write("No train moves.");
        }

        double pitch = rows[0].Width + ColumnGap, fullHeight = rows.Length * (rows[0].Height + RowGap);
        int count = (int)Math.Max(1, Math.Max((width + ColumnGap) / pitch, Math.Sqrt(fullHeight / pitch)));
        int length = Math.Max(ShortestColumn, (rows.Length + count - 1) / count);
        Figure[] columns = [.. rows.Select(row => row.Named("listed-move")).Chunk(length).Select(column => Figure.Column(RowGap, column))];
        var heading = Figure.Row(
            12,
            Lettering.Heading.Write("Moves"),
            Lettering.Faint.Write("A wagon is called after the station where it starts."));
        return Figure.Column(8, heading, Figure.Row(ColumnGap, columns.Select(column => column with { Height = columns[0].Height })));
    }

    private static Figure[] Cells(PlayedMove played, int number, Story story)
    {
        var move = played.Move;
        return
        [
            new MoveBadge(move.Train, move.Wagon is not null, [number]).Pointing(null),
            Symbols.Train(move.Train),
            Figure.Row(5, Lettering.Strong.Write(story.Names[move.From]), Symbols.Arrow, Lettering.Strong.Write(story.Names[move.To])),
            Figure.Row(
                5,
                move.Wagon is { } wagon
                    ? Figure.Row(4, Symbols.Wagon, Lettering.Plain.Write(story.Names[wagon]))
                    : Lettering.Faint.Write("empty"),
                played.TakenOverFrom is { } giver ? Figure.Row(3, Symbols.HandOff, Lettering.Faint.Write($"from train {giver + 1}")) : null,
                played.Delivers ? Lettering.Scoring.Write($"+{Wording.Number(played.Points)}") : null),
        ];
    }
}
