using TrainEmpire.Diagnostics;
using TrainEmpire.Plans;

namespace TrainEmpire.Ide.Drawing;

/// <summary>A station's label: its name, the trains that start there, its wagon, and the hand-offs there.</summary>
internal static class StationCard
{
    private const int MostHandOffs = 3;
    private const int TrainsInRow = 4;

    public static Figure Of(int index, PictureModel model)
    {
        var station = model.Scenario.Stations[index];
        Figure[] trains =
        [
            .. model.Scenario.Routes.Index().Where(route => route.Item.Start == station.Name).Select(route => Symbols.Train(route.Index)),
        ];
        var name = TextStyle.Heading.Write(model.Names[index]);
        IEnumerable<Figure> head = trains.Length <= 2
            ? [Figure.Row(8, [name, .. trains])]
            : [name, .. trains.Chunk(TrainsInRow).Select(row => Figure.Row(8, row))];
        var wagon = Wagon(model.Names[model.Scenario.DestinationOf(index)], station.Value, !model.Playback.LeftBehind.Contains(index));
        return Figure.Column(1, [.. head, wagon, .. HandOffs(model.HandOffsAt(index), model)])
            .Padded(7, 4)
            .WithBackground(6, new Paint(Palette.Background, Palette.Border))
            .Grouped(
                "station-label",
                FormattableString.Invariant($"{Wording.Printable(Wording.Shortened(station.Name))} ({station.X}, {station.Y})"));
    }

    private static Figure Wagon(string destination, int value, bool isDelivered) => Figure.Row(
        4,
        Symbols.Wagon,
        Symbols.Arrow,
        TextStyle.Plain.Write(destination),
        (isDelivered ? TextStyle.Success : TextStyle.Muted).Write($"({Wording.Number(value)})"),
        isDelivered ? Symbols.Delivered : null);

    private static IEnumerable<Figure> HandOffs(PlayedMove[] handOffs, PictureModel model) => handOffs.Length > MostHandOffs
        ? [Figure.Row(5, Symbols.HandOff, TextStyle.Plain.Write(Wording.Count(handOffs.Length, "hand-off")))]
        : handOffs.Select(played => Figure.Row(
            5,
            Symbols.HandOff,
            TextStyle.Plain.Write(model.Names[played.Move.Wagon!.Value]),
            TextStyle.Muted.Write($"from train {played.TakenOverFrom + 1} to {played.Move.Train + 1}")));
}
