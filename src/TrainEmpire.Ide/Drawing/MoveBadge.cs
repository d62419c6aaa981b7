using TrainEmpire.Model;

namespace TrainEmpire.Ide.Drawing;

/// <summary>The numbers of moves that look alike on the map: one train, one connection, one way, and all loaded or all empty.</summary>
internal sealed record MoveBadge(int Train, bool IsLoaded, int[] Numbers)
{
    private const int MostNumbers = 3;

    /// <summary>Sharing keeps a lane to four badges, however long the plan is.</summary>
    public static IEnumerable<(IndexedMove First, MoveBadge Badge)> AllIn(IEnumerable<IndexedMove> plan) =>
        from move in plan.Index()
        group move by (move.Item.Train, move.Item.From, move.Item.To, IsLoaded: move.Item.Wagon is not null) into alike
        select (alike.First().Item, new MoveBadge(alike.Key.Train, alike.Key.IsLoaded, [.. alike.Select(move => move.Index + 1)]));

    /// <param name="heading">The way the train goes; null for no arrow.</param>
    public Figure Pointing(Point? heading)
    {
        string colour = Palette.Of(Train), lettering = IsLoaded ? Palette.On(Train) : Palette.Ink;
        string numbers = string.Join(", ", Numbers.Take(MostNumbers)) + (Numbers.Length > MostNumbers ? "…" : "");
        var content = Figure.Row(
            3,
            new Lettering(12, lettering, IsBold: true).Write(numbers),
            heading is { } way ? Symbols.Heading(way, lettering) : null);
        return content.Padded(7, 2.5).OnPlate(10, IsLoaded ? new Paint(colour, colour, 2) : new Paint(Palette.Paper, colour, 2, "4 2"));
    }
}
