using System.Diagnostics;
using System.Text.Json;
using System.Text.RegularExpressions;

namespace TrainEmpire.Tests.Samples;

/// <summary>Plays the sample game through a pipe.</summary>
public class LevelsTests
{
    private const string Junction = "2";
    private const string Metropolis = "5";

    private static readonly JsonSerializerOptions CamelCase = new(JsonSerializerDefaults.Web);

    [Fact]
    public async Task The_list_of_levels_tells_a_proven_par_from_a_best_known_one()
    {
        string[] answers = await Play("6", "quit");

        Assert.Matches(@"(?m)^ 2  World1.Level2 +The junction +par 65$", answers[0]);
        Assert.Matches(@"(?m)^ 5  World2.Level2 +Metropolis +par \d+, the best known; no plan exceeds \d+$", answers[0]);
        Assert.Equal("Type a number from 1 to 5, or quit.", answers[1]);
    }

    [Fact]
    public async Task A_player_loses_par_and_then_makes_it_after_an_undo()
    {
        string[] answers = await Play(Junction, "undo", "1 Port", "2 junction", "hint", "undo", "2 Junction Town", "1 Junction Mine", "hint", "2 Port Mine");

        Assert.StartsWith("The junction\nNo route reaches from the mine to the port", answers[1]);
        Assert.Equal(
            [
                "There is no move to undo.",
                "The route of train 1 has no connection from 'Mine' to 'Port'.",
                "Train 2: Town -> Junction, empty; fuel 6 left.\nScore 0, par 65. Par is out of reach: you can get at most 50. Try undo.",
                "Try 1 Junction Mine. It leads to 50, the most that you can get.",
                "Score 0, par 65.",
                "Train 2: Town -> Junction with wagon Town; fuel 6 left.\nScore 15, par 65.",
                "Train 1: Mine -> Junction with wagon Mine; fuel 4 left.\nScore 15, par 65.",
                "Try 2 Port Mine. It leads to 65, the most that you can get.",
            ],
            answers[2..10]);
        Assert.Matches("Score 65, par 65. Perfect: no plan does better.\n\n 1  World1.Level1", answers[10]);
    }

    [Fact]
    public async Task What_is_no_command_gets_the_help()
    {
        string[] answers = await Play(Junction, "1", "1 Junction Mine now", "99999999999 Port", "0 Port");

        Assert.All(answers[2..5], answer => Assert.StartsWith("Move by typing", answer));
        Assert.StartsWith("There is no train 0", answers[5]);
    }

    [Fact]
    public async Task On_the_level_that_is_not_proven_the_hints_lead_to_par()
    {
        var saved = JsonDocument.Parse(File.ReadAllText(Repository.PathOf("samples/Levels/trains.lock.json"))).RootElement
            .GetProperty("scenarios").EnumerateArray().Last();
        int par = saved.GetProperty("score").GetInt32();
        string[] moves = [.. saved.GetProperty("plan").Deserialize<Move[]>(CamelCase).Select(move => $"{move.Train} {move.To} {move.Wagon}".TrimEnd())];

        string[] answers = await Play([Metropolis, .. moves.SelectMany(move => new[] { "hint", move })]);

        Assert.Equal(
            moves.Select(move => $"Try {move}. It leads to {par}, the most that was found."),
            answers.Where(answer => answer.StartsWith("Try", StringComparison.Ordinal)));
        Assert.DoesNotContain(answers, answer => answer.Contains("out of reach"));
        Assert.EndsWith($"Score {par}, par {par}. You have matched the best score known.", answers[^2]);
    }

    [Fact]
    public async Task Par_is_not_called_lost_without_proof()
    {
        string[] answers = await Play(Metropolis, "1 Tower", "1 Oak", "1 Tower", "1 Oak", "hint");

        Assert.Contains("Par may be out of reach: the best plan found from here gets", answers[5]);
        Assert.Matches(@"^Try \d \w+.* the most that was found", answers[6]);
    }

    /// <returns>What the game prints at its start, and then what it answers to each line.</returns>
    private static async Task<string[]> Play(params string[] lines)
    {
        var start = ToolProcess.Redirected([ToolProcess.Dotnet, Path.Combine(AppContext.BaseDirectory, "Levels.dll")]);
        start.Environment["DOTNET_SYSTEM_GLOBALIZATION_INVARIANT"] = "1";
        using var game = Process.Start(start);
        var output = game.StandardOutput.ReadToEndAsync();
        await game.StandardInput.WriteAsync(string.Join('\n', lines));
        game.StandardInput.Close();
        await game.WaitForExitAsync().WaitAsync(ToolProcess.Patience);

        Assert.Equal((0, ""), (game.ExitCode, await game.StandardError.ReadToEndAsync()));
        return [.. Regex.Split((await output).ReplaceLineEndings("\n"), "(?m)^(?:level|move)> .*\n").Select(answer => answer.Trim('\n'))];
    }
}
