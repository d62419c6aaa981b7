using TrainEmpire;

namespace Levels;

/// <summary>Carries out the player's commands in one level, and says what came of them.</summary>
internal sealed class GameScreen(Game game)
{
    private const string Help = """
        Move by typing TRAIN STATION WAGON, or TRAIN STATION for an empty run. A wagon is called after its first station.
        The other commands are moves, hint, undo, map, levels and quit.
        """;

    /// <returns>False if the player has quit, and true if the player wants another level.</returns>
    public bool Run()
    {
        Console.WriteLine($"\n{game.Level.Description}\n\n{Board.Draw(game.Position)}\n{Help}\n{Standing()}");
        while (!game.IsWon)
        {
            switch (Prompt.Ask("move"))
            {
                case null:
                    return false;
                case ["levels"]:
                    return true;
                case var words:
                    Console.WriteLine(AnswerTo(words));
                    break;
            }
        }

        return true;
    }

    private static string AsTyped(Move move) => $"{move.Train} {move.To} {move.Wagon}".TrimEnd();

    private string AnswerTo(string[] words) => words switch
    {
        ["moves"] => game.Position.LegalMoves is [_, ..] moves ? string.Join('\n', moves.Select(Describe)) : "No train can move.",
        ["hint"] => Hint(),
        ["undo"] => game.TryUndo() ? Standing() : "There is no move to undo.",
        ["map"] => Board.Draw(game.Position) + Standing(),
        [var first, var to, .. { Length: <= 1 } wagon] when int.TryParse(first, out int train) => Play(train, to, wagon.FirstOrDefault()),
        _ => Help,
    };

    private string Play(int train, string to, string? wagon)
    {
        string from = train >= 1 && train <= game.Level.Scenario.Routes.Count ? game.Position.StationOfTrain(train) : "";
        var move = new Move(train, from, StationCalled(to), wagon is null ? null : StationCalled(wagon));
        if (game.Position.WhyIllegal(move) is { } reason)
        {
            return reason;
        }

        game.Play(move);
        return $"{move}; fuel {game.Position.FuelLeft(train):0.##} left.\n{Standing()}";
    }

    private string Hint() => game.Outlook switch
    {
        { Plan: [var move, ..], IsProven: true } outlook => $"Try {AsTyped(move)}. It leads to {outlook.Score}, the most that you can get.",
        { Plan: [var move, ..] } outlook => $"Try {AsTyped(move)}. It leads to {outlook.Score}, the most that was found.",
        { IsProven: true } => "No move adds to your score.",
        _ => "No move was found that adds to your score.",
    };

    /// <summary>Par is called lost only when the bound proves it. A search that merely finds no way to it may have missed one.</summary>
    private string Standing()
    {
        var (score, par, outlook) = (game.Position.Score, game.Level.Par.Score, game.Outlook);
        string verdict =
            score > par ? " You have beaten the best score known!"
            : game.IsWon ? " Perfect: no plan does better."
            : score == par ? " You have matched the best score known."
            : outlook.Bound < par ? $" Par is out of reach: you can get at most {outlook.Bound}. Try undo."
            : outlook.Score < par ? $" Par may be out of reach: the best plan found from here gets {outlook.Score}."
            : "";
        return $"Score {score}, par {par}.{verdict}";
    }

    private string Describe(Move move) =>
        $"  {AsTyped(move),-24} takes fuel {game.Position.FuelLeft(move.Train) - game.Position.Play(move).FuelLeft(move.Train):0.##}";

    /// <summary>A player need not type capitals. A name that fits no station stays as it is, for the rules to refuse.</summary>
    private string StationCalled(string typed) =>
        game.Level.Scenario.Stations.FirstOrDefault(station => station.Name.Equals(typed, StringComparison.OrdinalIgnoreCase))?.Name ?? typed;
}
