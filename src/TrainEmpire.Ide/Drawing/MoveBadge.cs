using TrainEmpire.Model;

namespace TrainEmpire.Ide.Drawing;

/// <summary>A label on a lane with the numbers of the moves that one train makes there in one direction, all loaded or all empty.</summary>
internal sealed record MoveBadge(int Train, bool IsLoaded, int[] Numbers)
{
    private const int MostNumbersShown = 3;

    /// <summary>Groups a plan's moves into badges. A lane gets at most four, however long the plan is.</summary>
    public static IEnumerable<(IndexedMove First, MoveBadge Badge)> AllIn(IEnumerable<IndexedMove> plan) =>
        from move in plan.Index()
        group move by (move.Item.Train, move.Item.From, move.Item.To, IsLoaded: move.Item.Wagon is not null) into alike
        select (alike.First().Item, new MoveBadge(alike.Key.Train, alike.Key.IsLoaded, [.. alike.Select(move => move.Index + 1)]));

    /// <param name="heading">The way the train goes; null for no arrow.</param>
    public Figure Pointing(Point? heading)
    {
        string colour = Palette.Of(Train), textColour = IsLoaded ? Palette.On(Train) : Palette.Foreground;
        string numbers = string.Join(", ", Numbers.Take(MostNumbersShown)) + (Numbers.Length > MostNumbersShown ? "…" : "");
        var content = Figure.Row(
            3,
            new TextStyle(12, textColour, IsBold: true).Write(numbers),
            heading is { } way ? Symbols.Heading(way, textColour) : null);
        var paint = IsLoaded ? new Paint(colour, colour, 2) : new Paint(Palette.Background, colour, 2, "4 2");
        return content.Padded(7, 2.5).WithBackground(10, paint);
    }
}
