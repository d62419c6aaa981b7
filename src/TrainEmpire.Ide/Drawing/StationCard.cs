using TrainEmpire.Diagnostics;
using TrainEmpire.Plans;

namespace TrainEmpire.Ide.Drawing;

/// <summary>A station's label: its name, the trains that start there, its wagon, and the hand-offs there.</summary>
internal static class StationCard
{
    private const int MostHandOffs = 3;
    private const int TrainsInRow = 4;

    public static Figure Of(int index, Story story)
    {
        var station = story.Scenario.Stations[index];
        Figure[] trains =
        [
            .. story.Scenario.Routes.Index().Where(route => route.Item.Start == station.Name).Select(route => Symbols.Train(route.Index)),
        ];
        var name = Lettering.Heading.Write(story.Names[index]);
        IEnumerable<Figure> head = trains.Length <= 2
            ? [Figure.Row(8, [name, .. trains])]
            : [name, .. trains.Chunk(TrainsInRow).Select(row => Figure.Row(8, row))];
        var wagon = Wagon(story.Names[story.Scenario.DestinationOf(index)], station.Value, !story.Playback.LeftBehind.Contains(index));
        return Figure.Column(1, [.. head, wagon, .. HandOffs(story.HandOffsAt(index), story)])
            .Padded(7, 4)
            .OnPlate(6, new Paint(Palette.Paper, Palette.Border))
            .Named(
                "station-label",
                FormattableString.Invariant($"{Wording.Printable(Wording.Shortened(station.Name))} ({station.X}, {station.Y})"));
    }

    private static Figure Wagon(string destination, int value, bool isDelivered) => Figure.Row(
        4,
        Symbols.Wagon,
        Symbols.Arrow,
        Lettering.Plain.Write(destination),
        (isDelivered ? Lettering.Scoring : Lettering.Faint).Write($"({Wording.Number(value)})"),
        isDelivered ? Symbols.Delivered : null);

    private static IEnumerable<Figure> HandOffs(PlayedMove[] handOffs, Story story) => handOffs.Length > MostHandOffs
        ? [Figure.Row(5, Symbols.HandOff, Lettering.Plain.Write(Wording.Count(handOffs.Length, "hand-off")))]
        : handOffs.Select(played => Figure.Row(
            5,
            Symbols.HandOff,
            Lettering.Plain.Write(story.Names[played.Move.Wagon!.Value]),
            Lettering.Faint.Write($"from train {played.TakenOverFrom + 1} to {played.Move.Train + 1}")));
}
